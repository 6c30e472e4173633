// The editor's main path, for the browsers that Playwright cannot drive: it
// drives only its own builds of Firefox and WebKit.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { eventually } from "../../support/wait.ts";
import { DOWNLOADS_BOOK, EXERCISE, TOTAL } from "./editor_support.ts";
import { typingSteps } from "./editor_typing.ts";
import { hostSite } from "./host.ts";
import { BASES } from "./support.ts";

export interface Driver extends AsyncDisposable {
  /** Puppeteer's page, for the tests of typing. */
  page?: unknown;
  goto(url: string): Promise<unknown>;
  /** Calls a function in the page, with JSON for arguments and result. */
  evaluate(fn: (...args) => unknown, ...args: unknown[]): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  /** Selects all in the focused field, and types over it. */
  retype(text: string): Promise<unknown>;
}

const PATIENCE_MS = 120_000;

/** The path of the first of the programs that is installed. */
export function findProgram(...names: string[]): string | undefined {
  const folders = Deno.env.get("PATH").split(delimiter);
  return names.flatMap((name) => folders.map((dir) => resolve(dir, name)))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** Outside CI, the test is skipped if there is a reason why it is `missing`. */
export function mainPathTest(
  browser: string,
  missing: string | undefined,
  launch: () => Promise<Driver>,
): void {
  const skipped = !!missing && Deno.env.get("CI") !== "true";
  Deno.test({
    name: `the editor works in ${browser}${
      skipped ? ` (skipped: ${missing})` : ""
    }`,
    ignore: skipped,
    sanitizeOps: false,
    sanitizeResources: false,
    async fn(t) {
      assert(!missing, missing);
      await using site = await hostSite(BASES[1], DOWNLOADS_BOOK);
      await using driver = await launch();
      await mainPath(t, driver, site.url);
    },
  });
}

async function mainPath(t, driver: Driver, url: string) {
  let figure;
  const use = (name) => figure = `figure:has([data-edit="${name}"])`;
  const until = (what, fn, ...args) =>
    eventually(what, () => driver.evaluate(fn, ...args), PATIENCE_MS);
  const textOf = (selector) =>
    driver.evaluate(
      (selector) => document.querySelector(selector)?.textContent ?? "",
      `${figure} ${selector}`,
    );
  const shows = (selector, text) =>
    eventually(
      `"${text}" in ${selector}`,
      async () => (await textOf(selector)).includes(text),
      PATIENCE_MS,
    );
  const press = async (label) => {
    await until(
      label,
      (figure, label) => {
        document.querySelector("[data-next]")?.removeAttribute("data-next");
        const button = [...document.querySelectorAll(`${figure} button`)].find(
          (b) => b.checkVisibility() && b.firstChild?.textContent === label,
        );
        if (!button) return false;
        // Closes the completions, which may lie over the button or be about to.
        document.activeElement.blur();
        button.scrollIntoView({ block: "center", behavior: "instant" });
        const { x, y, width, height } = button.getBoundingClientRect();
        const top = document.elementFromPoint(x + width / 2, y + height / 2);
        return button.contains(top) && button.toggleAttribute("data-next");
      },
      figure,
      label,
    );
    await driver.click("[data-next]");
  };
  const write = async (text) => {
    await until("the editor", (selector) => {
      document.querySelector(selector)?.focus();
      return document.activeElement.matches(selector);
    }, `${figure} .cm-content`);
    await driver.retype(text);
  };
  const run = async (text?) => {
    if (text) await write(text);
    await press("Run");
    await until(
      "the run's end",
      (figure) => !document.querySelector(`${figure} [data-running]`),
      figure,
    );
    return [await textOf(".uw-status"), await textOf("[data-live] samp")];
  };
  const errors = [];
  const goto = async (address) => {
    errors.push(...await driver.evaluate(() => globalThis.errors ?? []));
    await driver.goto(address);
    await driver.evaluate(() => {
      const errors = globalThis.errors = [];
      addEventListener("error", ({ message }) => errors.push(message));
      addEventListener("unhandledrejection", (e) => errors.push(`${e.reason}`));
    });
  };
  await goto(`${url}shop/`);

  await t.step("an example runs, and compiles", async () => {
    use(TOTAL);
    await press("Edit");
    assert.deepEqual(await run(), ["Finished.", "total: 120\n"]);
    await press("Compiled");
    await shows(".uw-compiled", 'console.log("total:"');
  });

  await t.step("names are completed, and errors underlined", async () => {
    await write("Math.PI.toFi");
    await shows("[role=option]", "toFixed");
    await shows(".cm-lintRange-error", "toFi");
  });

  await t.step("an error has its line, and a loop stops", async () => {
    const [status] = await run('1;\nthrow new Error("No.");');
    assert.equal(status, "Uncaught error on line 2.");
    await write('console.log("in"); for (;;);');
    await press("Run");
    await shows("[data-live] samp", "in\n");
    await press("Stop");
    await shows(".uw-status", "Stopped.");
  });

  await t.step("a logged error has its name, message and place", async () => {
    const [, output] = await run('console.log(0, [new RangeError("boom")]);');
    assert.match(
      output,
      /^0 \[\s+RangeError: boom\s+at examples\/shop\/total\.ts:1:\d+\s+\]\n$/,
    );
  });

  await t.step("a DisposableStack disposes", async () => {
    const result = await run(
      "using s = new DisposableStack(); s.defer(() => console.log(s.disposed));",
    );
    assert.deepEqual(result, ["Finished.", "true\n"]);
  });

  await t.step("a helper is edited, and a run recorded", async () => {
    await press("Reset");
    await press("tax.ts");
    const edited = await run("export const withTax = (n: number) => n + 1;");
    assert.deepEqual(edited, ["Finished.", "total: 101\n"]);
    await press("Step");
    await shows(".uw-stepper", "withTax");
  });

  await t.step("an exercise needs its types too, and is kept", async () => {
    use(EXERCISE);
    await press("Edit");
    const [wrong] = await run("export const double = (n: number): 1 => n * 2;");
    assert.equal(wrong, "Not yet: 1 type error.");
    const [right] = await run("export const double = (n: number) => n * 2;");
    assert.match(right, /^Solved/);
    await goto(`${url}shop/`);
    await shows("[data-progress]", "Done");
  });

  await t.step("a package and Python run", async () => {
    await goto(`${url}more/`);
    use("more/store.ts");
    await press("Edit");
    assert.deepEqual(await run(), ["Finished.", "1\n2\n"]);
    use("more/greet.py");
    await press("Edit");
    assert.deepEqual(await run(), ["Finished.", "Hello, 5 €\n"]);
    // The second run starts from the first one's snapshot.
    assert.deepEqual(await run("print(6 * 7)"), ["Finished.", "42\n"]);
    const waits = "import asyncio; print(asyncio.run(asyncio.sleep(0, 42)))";
    assert.deepEqual(await run(waits), ["Finished.", "42\n"]);
  });

  await t.step("the playground has metadata, and its link opens", async () => {
    use("playground.ts");
    await goto(`${url}playground/#legacy`);
    await press("Share");
    const link = await until(
      "the link",
      () => document.querySelector(".uw-link")?.value,
    );
    await goto(url);
    await goto(link);
    await shows(".uw-notice", "came from a link");
    const [, output] = await run();
    assert.equal(output, "price(String, Number): Number\n6\n");
  });

  await driver.evaluate(() => localStorage.clear());
  if (driver.page) {
    await goto(`${url}playground/`);
    await typingSteps(t, driver.page);
  }
  await goto(`${url}shop/`);
  assert.deepEqual(errors, []);

  // Chromium's headless shell has no back/forward cache. This step is the
  // last, as Puppeteer cannot navigate from a page that came from that cache.
  await t.step("Back shows the work that was done since", async () => {
    use(EXERCISE);
    await press("Edit");
    await write("// Earlier.");
    await driver.evaluate(() => globalThis.isCached = true);
    await goto(`${url}shop/?again`);
    await press("Edit");
    await run("export const double = (n: number) => n + n;");
    await driver.evaluate(() => void setTimeout(() => history.back()));
    const isBack = () => driver.evaluate(() => globalThis.isCached);
    await eventually("the cached page", () => isBack().catch(() => false));
    await shows(".cm-content", "n + n");
    await shows("[data-progress]", "Done");
    assert.equal(
      await driver.evaluate(() => document.querySelector(".done").textContent),
      "Exercises: 1 of 1 done",
    );
  });
}
