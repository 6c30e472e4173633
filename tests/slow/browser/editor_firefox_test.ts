import puppeteer from "../../deps/puppeteer.ts";
import { findProgram, mainPathTest } from "./editor_main_path.ts";

const NO_FIREFOX =
  "Firefox was not found. Install it with `sudo apt-get install firefox-esr`, or set FIREFOX to its path.";

const named = Deno.env.get("FIREFOX");
const executablePath = findProgram(
  ...named ? [named] : ["firefox-esr", "firefox"],
);

mainPathTest("Firefox", executablePath ? undefined : NO_FIREFOX, async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1200, height: 900 },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  return {
    page,
    goto: (url) => page.goto(url),
    evaluate: (fn, ...args) => page.evaluate(fn, ...args),
    click: (selector) => page.click(selector),
    async retype(text) {
      await page.keyboard.down("Control");
      await page.keyboard.press("a");
      await page.keyboard.up("Control");
      await page.keyboard.type(text);
    },
    [Symbol.asyncDispose]: () => browser.close(),
  };
});
