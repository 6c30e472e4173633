// Typing by hand, in the calls that Playwright's and Puppeteer's pages share.

import assert from "node:assert/strict";
import { join } from "node:path";
import { shownLines } from "../../../engine/example/regions.ts";
import { PROJECT } from "../../support/inventory.ts";
import { eventually } from "../../support/wait.ts";

const EXAMPLES = [
  "class-decorators/limit_instances.ts",
  "closures/counter.ts",
  "compilers/legacy_log.ts",
];

/** Longer than CodeMirror waits before it asks for completions. */
const PAUSE_MS = 150;

const pause = () => new Promise((resolve) => setTimeout(resolve, PAUSE_MS));

/** `page` shows the playground. */
export async function typingSteps(t: Deno.TestContext, page) {
  const { keyboard } = page;
  const text = () =>
    page.evaluate(() => JSON.parse(Object.values(localStorage)[0]).text);
  const offered = (label) =>
    eventually(`the completion ${label}`, () =>
      page.evaluate(
        (label) =>
          [...document.querySelectorAll(
            ".cm-tooltip-autocomplete:not([class*=disabled]) [role=option]",
          )].some(({ textContent }) => textContent === label),
        label,
      ));
  const typeUntilOffered = async (keys, label) => {
    // CodeMirror may open no list for keys that come faster than its timers.
    await keyboard.type(keys.slice(0, -1));
    await pause();
    await keyboard.type(keys.at(-1));
    await offered(label);
  };
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  const clear = async () => {
    await page.focus(".cm-content");
    await keyboard.down("Control");
    await press("a");
    await keyboard.up("Control");
    await press("Backspace");
  };
  await page.waitForSelector(".cm-content");

  await t.step("Enter starts a line while completions are open", async () => {
    await clear();
    await typeUntilOffered("function twice() {}\nclass A {\n@twice", "twice");
    await typeUntilOffered("\n@once", "performance");
    await typeUntilOffered("\nrun() {\nreturn true", "true");
    await keyboard.type("\n}\n}");
    assert.equal(
      await text(),
      "function twice() {}\nclass A {\n  @twice\n  @once\n  run() {\n    return true\n  }\n}",
    );
  });

  await t.step("Enter accepts a completion that was chosen", async () => {
    await clear();
    await typeUntilOffered("Math.PI.toFi", "toFixed");
    await press("ArrowDown", "Enter");
    assert.equal(await text(), "Math.PI.toFixed");
  });

  await t.step("a completion inside a word replaces the word", async () => {
    await clear();
    await keyboard.type("Math.flor(1)");
    await press(...Array(4).fill("ArrowLeft"));
    await typeUntilOffered("o", "floor");
    await press("Tab", "2");
    assert.equal(await text(), "Math.floor2(1)");
  });

  for (const name of EXAMPLES) {
    const source = Deno.readTextFileSync(join(PROJECT, "examples", name));
    const listing = shownLines(source, name).map(({ text }) => text).join("\n");
    // The editor indents.
    const keys = listing.replace(/^ +/gm, "");
    await t.step(`${name} is typed key by key`, async () => {
      await clear();
      await keyboard.type(keys);
      assert.equal(await text(), listing);
    });
    await t.step(`${name} is typed with pauses`, async () => {
      await clear();
      // After each word that ends a line or comes before a closing bracket.
      for (const part of keys.split(/(?<=\w)(?=[\n)}\]])/)) {
        await keyboard.type(part);
        await pause();
      }
      assert.equal(await text(), listing);
    });
  }
}
