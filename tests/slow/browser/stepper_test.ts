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

  /** Presses Next until the sentence about the step matches. */
  async until(pattern: RegExp) {
    while (!pattern.test(await this.text(".uw-story"))) {
      const next = this.root.getByRole("button", { name: "Next" });
      assert(await next.isEnabled(), `No step says ${pattern}.`);
      await next.click();
    }
  }

  async text(selector: string) {
    const texts = await this.root.locator(selector).allInnerTexts();
    return texts.map((text) => text.replace(/\s+/g, " ").trim()).join(" | ");
  }
}

browserTest(
  "Step shows a stack of decorators, on a phone",
  async ({ open }) => {
    const page = await open("stack/", PHONE);
    const stepper = await new Stepper(page, STACK).record();

    await stepper.until(/applying @times\(3\) to price/);
    assert.match(await stepper.text(".uw-phase"), /decoration time/i);
    assert.equal(
      await stepper.text(".uw-lines [aria-current]"),
      "13 @times(3)",
    );
    assert.equal(await stepper.text(".uw-frame"), "@times(3) | stack.ts");
    await assertAccessible(page);

    await stepper.until(/calls is now 1/);
    assert.match(await stepper.text(".uw-phase"), /call time/i);
    assert.equal(await stepper.text(".uw-changed, .uw-was"), "1 | was 0");
    assert.equal(
      await stepper.text("[data-state=kept] > * > .uw-role"),
      "factory | factory",
    );
    assert.equal(await stepper.root.locator("svg path").count(), 2);
    assert.equal(await stepper.text(".uw-printed"), "Nothing yet.");
    await assertAccessible(page);

    await stepper.until(/Finished/);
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
  "the keyboard alone steps into a helper and out",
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
    assert.match(await after("End", "ArrowRight"), /^6 of 6/);
    assert.equal(await stepper.text(".uw-printed"), "total: 120");
    assert.match(await after("Tab", "ArrowLeft"), /^5 of 6/);
    assert.equal(await page.locator(":focus").getAttribute("type"), "range");
    assert.equal(await stepper.text(".uw-printed"), "Nothing yet.");
    assert.match(await after("Home"), /^1 of 6/);
    assert.match(await after("Tab", "Space", "ArrowRight"), /^6 of 6/);
    assert.match(await after("ArrowLeft"), /^1 of 6/);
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
      "1001 of 1001 | Stopped: a recording holds 1,000 steps. | once",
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
      setTimeout(() => console.log(word, Promise.resolve(1)));
    }
    later("tea");`);
    await stepper.until(/work for later/);
    assert.match(
      await stepper.text("[data-state=kept]"),
      /later\(\).* word "tea"/,
    );
    await stepper.until(/anonymous returns/);
    assert.equal(await stepper.text(".uw-fresh"), "tea Promise { 1 }");
    await stepper.editor.click("Edit the code");
  });
  await t.step("a plain run still works after all that", async () => {
    const { output } = await stepper.editor.run(
      "console.log(typeof __unwrapped);",
    );
    assert.match(output, /undefined/);
  });
  await t.step("an exercise is stepped through with its checks", async () => {
    await Editor.open(page, EXERCISE);
    const exercise = await new Stepper(page, EXERCISE).record();
    assert.equal(await exercise.text(".uw-file"), `examples/${EXERCISE}`);
    assert.match(await exercise.text(".uw-ending"), /^Not yet/);
    await exercise.until(/double returns 4/);
  });
}, { book });
