// The Step button, from a page as a reader finds it.

import assert from "node:assert/strict";
import { assertAccessible } from "./axe.ts";
import { BOOK, Editor, EXERCISE, TOTAL } from "./editor_support.ts";
import { browserTest, type Page, PHONE } from "./support.ts";

const STACK = "shop/stack.ts";

const book = {
  ...BOOK,
  "docs/stack.md": `# Stack\n\n[!example](../examples/${STACK})\n`,
  [`examples/${STACK}`]: `function times(factor: number) {
  return (price: () => number) => {
    let calls = 0;
    return () => {
      calls += 1;
      return price() * factor;
    };
  };
}

class Ticket {
  @times(2)
  @times(3)
  price(): number {
    return 100;
  }
}

console.log("the price of a ticket for one adult on a weekday:", new Ticket().price());
`,
};

class Stepper {
  readonly editor: Editor;
  readonly root;

  constructor(page: Page, name: string) {
    this.editor = new Editor(page, name);
    this.root = this.editor.figure.locator(".uw-stepper");
  }

  async record(text?: string) {
    if (text !== undefined) await this.editor.write(text);
    await this.editor.click("Step");
    await this.root.waitFor();
    return this;
  }

  /** Presses Next, and tells whether there was a next step. */
  async next() {
    const next = this.root.getByRole("button", { name: "Next", exact: true });
    return await next.isEnabled() && (await next.click(), true);
  }

  /** Presses Next until the sentence about the step matches. */
  async until(pattern: RegExp) {
    while (!pattern.test(await this.text(".uw-story"))) {
      assert(await this.next(), `No step says ${pattern}.`);
    }
  }

  async text(selector: string) {
    const texts = await this.root.locator(selector).allInnerTexts();
    return texts.map((text) => text.replace(/\s+/g, " ").trim()).join(" | ");
  }
}

/** Runs in the page. Which of the parts that a step needs are not on screen. */
function outOfSight(root) {
  return [
    ".uw-transport",
    ".uw-lines [aria-current]",
    ".uw-scope[aria-current] > .uw-scope-title",
  ].filter((selector) => {
    const part = root.querySelector(selector);
    if (!part) return false;
    const { left, top, bottom } = part.getBoundingClientRect();
    return [top + 2, bottom - 2]
      .some((y) => !part.contains(document.elementFromPoint(left + 20, y)));
  });
}

/** Runs in the page. The smallest font size in pixels, generated text included. */
function smallestText(root) {
  const sizes = [...root.querySelectorAll("*")].flatMap((element) =>
    [null, "::before", "::after"].map((part) =>
      parseFloat(getComputedStyle(element, part).fontSize)
    )
  );
  return Math.min(...sizes);
}

browserTest(
  "Step shows a stack of decorators, on a phone",
  async ({ open }) => {
    const viewport = { width: 390, height: 844 };
    const page = await open("stack/", { ...PHONE, viewport });
    const stepper = await new Stepper(page, STACK).record();

    await stepper.until(/applying @times\(3\) to Ticket.price/);
    assert.match(await stepper.text(".uw-phase"), /decoration time/i);
    assert.equal(
      await stepper.text(".uw-lines [aria-current]"),
      "13 @times(3)",
    );
    assert.equal(await stepper.text(".uw-frame"), "@times(3) | stack.ts");
    await assertAccessible(page);

    await stepper.editor.click("Next phase");
    await stepper.editor.click("Step over");
    assert.match(await stepper.text(".uw-story"), /calls is now 1/);
    assert.equal(
      await stepper.text(".uw-picture .uw-node"),
      "the name Ticket.price | the wrapper from @times(2) ▶ running | " +
        "the wrapper from @times(3) | the original price",
    );
    assert.match(await stepper.text(".uw-phase"), /call time/i);
    assert.equal(await stepper.text(".uw-changed, .uw-was"), "1 | was 0");
    assert.equal(
      await stepper.text("[data-state=kept] > * > .uw-role"),
      "factory | factory",
    );
    assert.equal(await stepper.root.locator("svg path").count(), 2);
    assert.equal(await stepper.text(".uw-printed"), "Nothing yet.");
    await assertAccessible(page);

    await stepper.editor.click("Run to line 15");
    assert.match(await stepper.text(".uw-story"), /Ticket.price returns 100/);
    await stepper.editor.click("Step out");
    assert.match(
      await stepper.text(".uw-picture [aria-current=true]"),
      /@times\(3\)/,
    );
    await stepper.root.getByText("Legend").click();
    await assertAccessible(page);

    assert.equal(await stepper.root.evaluate(smallestText), 12);

    await stepper.root.evaluate((root) => root.scrollIntoView());
    await page.getByLabel("Step", { exact: true }).press("Home");
    do assert.deepEqual(await stepper.root.evaluate(outOfSight), []); while (
      await stepper.next()
    );
    assert.match(await stepper.text(".uw-printed"), /weekday: 600$/);
    const overflowing = await page.locator("html, .uw-pane > *").evaluateAll((
      all,
    ) =>
      all.filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.className)
    );
    assert.deepEqual(overflowing, []);
  },
  { book },
);

browserTest(
  "the keyboard alone steps into another file, and over it",
  async ({ open }) => {
    const page = await open("shop/");
    const stepper = new Stepper(page, TOTAL);
    await stepper.editor.figure.getByRole("button", { name: "Step" }).press(
      "Enter",
    );
    await stepper.root.waitFor();
    const after = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
      return await stepper.text(".uw-count, .uw-file");
    };
    assert.equal(await after(), "1 of 6 | examples/shop/total.ts");
    assert.match(await after("Enter", "ArrowRight"), /^3 of 6 .*shop\/tax.ts$/);
    assert.match(await after("ArrowUp"), /^5 of 6/);
    assert.match(await after("End", "ArrowRight"), /^6 of 6/);
    assert.equal(await stepper.text(".uw-printed"), "total: 120");
    assert.match(await after("Home", "ArrowDown"), /^5 of 6/);
    assert.match(await after("Tab", "Tab", "Tab", "ArrowLeft"), /^4 of 6/);
    assert.equal(await page.locator(":focus").getAttribute("type"), "range");
    assert.equal(await stepper.text(".uw-printed"), "Nothing yet.");
    // In the source, the arrows choose a line to run to.
    assert.match(await after("Tab", "Tab", "ArrowUp", "Enter"), /^3 of 6/);
    await assertAccessible(page);

    await page.keyboard.press("Escape");
    await stepper.editor.code.waitFor();
    assert.equal(await stepper.root.count(), 0);
    assert.equal(await stepper.editor.figure.locator(":focus").count(), 1);
  },
  { book },
);

browserTest("Step records the reader's own edit", async ({ open }, t) => {
  const page = await open("shop/");
  await Editor.open(page, TOTAL);
  const stepper = new Stepper(page, TOTAL);
  const toEnd = async (text: string) => {
    await stepper.record(text);
    await page.keyboard.press("End");
    const shown = await stepper.text(".uw-count, .uw-story, .uw-printed");
    await stepper.editor.click("Edit the code");
    return shown;
  };

  await t.step("an endless loop stops at the limit", async () => {
    assert.equal(
      await toEnd('console.log("once");\nfor (;;);'),
      "3001 of 3001 | Stopped: a recording holds 3,000 steps. | once",
    );
  });
  await t.step("an uncaught error names the reader's line", async () => {
    assert.match(
      await toEnd(
        'const fail = () => {\n  throw new Error("<b>no</b>");\n};\nfail();',
      ),
      /on line 2\. \| error: Uncaught .*Error: <b>no<\/b> .* at fail \(examples\/shop\/total.ts:2:9\)/,
    );
  });
  await t.step("a timer's callback finds its scope still in view", async () => {
    await stepper.record(`function later(word: string) {
      const timer = setTimeout(() => console.log(word, Promise.resolve(1)));
    }
    later("tea");`);
    await stepper.until(/work for later/);
    assert.match(
      await stepper.text("[data-state=kept]"),
      /later .* word "tea" timer Timeout$/,
    );
    await stepper.until(/anonymous \(total.ts:2\) returns/);
    assert.equal(await stepper.text(".uw-fresh"), "tea Promise { 1 }");
    await stepper.editor.click("Edit the code");
  });
  await t.step("timers that recording reorders are reported", async () => {
    await stepper.record(`setTimeout(() => console.log("slow"), 100);
    const rows = Array.from({ length: 30 }, () => Array(30).fill([]));
    for (let turn = 0; turn < 200_000; turn++) rows[0][0] = turn;
    setTimeout(() => console.log("fast"), 10);`);
    assert.match(
      await stepper.text(".uw-ending"),
      /^This run differs from Run\. Run prints fast where this run prints slow\./,
    );
    await page.keyboard.press("End");
    assert.match(await stepper.text(".uw-story"), /Run gives another result/);
    await stepper.editor.click("Edit the code");
  });
  await t.step(
    "only a recursion that Run survives is blamed on recording",
    async () => {
      const sum = "const sum = (n: number): number => n && n + sum(n - 1);";
      // The stack's size differs among machines, so Run measures it first.
      const { output } = await stepper.editor.run(`${sum}
      let depth = 100;
      try { for (;; depth += 100) sum(depth); } catch { console.log(depth); }`);
      await stepper.record(
        `${sum}\nsum(${Math.round(0.7 * parseInt(output))});`,
      );
      await page.keyboard.press("End");
      assert.match(
        await stepper.text(".uw-story"),
        /recording ran out of stack/,
      );
      assert.equal(await stepper.text(".uw-printed"), "Nothing yet.");
      await stepper.editor.click("Edit the code");
      assert.match(
        await toEnd(`${sum}\nsum(-1);`),
        /error on line 1\. \| .*RangeError/,
      );
    },
  );
  await t.step("a plain run still works after all that", async () => {
    const { output } = await stepper.editor.run(
      "console.log(typeof __unwrapped);",
    );
    assert.match(output, /undefined/);
  });
  await t.step("a failed exercise opens at the failing check", async () => {
    await Editor.open(page, EXERCISE);
    const exercise = await new Stepper(page, EXERCISE).record();
    assert.equal(await exercise.text(".uw-file"), `examples/${EXERCISE}`);
    assert.match(
      await exercise.text(".uw-count, .uw-ending, .uw-story"),
      /^4 of 6 .*four becomes eight. Expected 8 but got 4.* double is called with n = 4/,
    );
    await exercise.editor.click("Show helpers");
    await exercise.root.getByText("Hide helpers").waitFor();
    assert.match(await exercise.text(".uw-story"), /called with n = 4/);
    await exercise.until(/same is called with actual = 4/);
  });
}, { book });
