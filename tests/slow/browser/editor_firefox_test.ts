// The editor's main path in Firefox. Playwright drives only a build of its own.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import puppeteer from "../../deps/puppeteer.ts";
import { BOOK, EXERCISE, TOTAL } from "./editor_support.ts";
import { hostSite } from "./host.ts";

const NO_FIREFOX =
  "Firefox was not found. Install it with `sudo apt-get install firefox-esr`, or set FIREFOX to its path.";

const named = Deno.env.get("FIREFOX");
const executablePath = (named ? [named] : ["firefox-esr", "firefox"])
  .flatMap((name) =>
    Deno.env.get("PATH").split(delimiter).map((dir) => resolve(dir, name))
  )
  .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
const skipped = !executablePath && Deno.env.get("CI") !== "true";

Deno.test({
  name: `the editor works in Firefox${
    skipped ? ` (skipped: ${NO_FIREFOX})` : ""
  }`,
  ignore: skipped,
  sanitizeOps: false,
  sanitizeResources: false,
  async fn(t) {
    assert(executablePath, NO_FIREFOX);
    await using site = await hostSite("/", BOOK);
    await using browser = await puppeteer.launch({
      browser: "firefox",
      executablePath,
      defaultViewport: { width: 1200, height: 900 },
      timeout: 120_000,
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));

    let figure;
    const use = (name) => figure = `figure:has([data-edit="${name}"])`;
    const press = async (label) => {
      const button = await page.waitForFunction(
        (figure, label) =>
          [...document.querySelectorAll(`${figure} button`)].find((button) =>
            button.checkVisibility() && button.firstChild?.textContent === label
          ),
        {},
        figure,
        label,
      );
      await button.click();
    };
    const shows = (selector, text) =>
      page.waitForFunction(
        (selector, text) =>
          document.querySelector(selector)?.textContent.includes(text),
        {},
        `${figure} ${selector}`,
        text,
      );
    const write = async (text) => {
      await (await page.waitForSelector(`${figure} .cm-content`)).focus();
      await page.keyboard.down("Control");
      await page.keyboard.press("a");
      await page.keyboard.up("Control");
      await page.keyboard.type(text);
    };
    await page.goto(`${site.url}shop/`);

    await t.step("an example runs, and compiles", async () => {
      use(TOTAL);
      await press("Edit");
      await press("Run");
      await shows("[data-live]", "total: 120");
      await press("Compiled");
      await shows(".uw-compiled", 'console.log("total:"');
    });

    await t.step("names are completed, and errors underlined", async () => {
      await write("Math.PI.toFi");
      await shows("[role=option]", "toFixed");
      await shows(".cm-lintRange-error", "toFi");
    });

    await t.step("an error has its line, and a loop stops", async () => {
      await write('1;\nthrow new Error("No.");');
      await press("Run");
      await shows(".uw-status", "Uncaught error on line 2.");
      await write('console.log("in"); for (;;);');
      await press("Run");
      await shows("[data-live] samp", "in\n");
      await press("Stop");
      await shows(".uw-status", "Stopped.");
    });

    await t.step("a run is recorded", async () => {
      await press("Reset");
      await press("Step");
      await shows(".uw-stepper", "withTax");
    });

    await t.step("an exercise needs its types too, and is kept", async () => {
      use(EXERCISE);
      await press("Edit");
      await write("export const double = (n: number): string => n * 2;");
      await press("Run");
      await shows(".uw-status", "Not yet: 1 type error.");
      await write("export const double = (n: number) => n * 2;");
      await press("Run");
      await shows(".uw-status", "Solved");
      await page.reload();
      await shows("[data-progress]", "Done");
    });

    await t.step(
      "the playground has metadata, and its link opens",
      async () => {
        use("playground.ts");
        await page.goto(`${site.url}playground/#legacy`);
        await press("Share");
        const field = await page.waitForSelector(".uw-link", { visible: true });
        const link = await field.evaluate(({ value }) => value);
        await page.goto(site.url);
        await page.goto(link);
        await shows(".uw-notice", "came from a link");
        await press("Run");
        await shows("[data-live]", "price(String, Number): Number");
      },
    );
    assert.deepEqual(errors, []);
  },
});
