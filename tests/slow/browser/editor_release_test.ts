// Links and attempts that the first release made, opened in the book as it is.
// Never change editor_release.json: readers hold the like of it.

import assert from "node:assert/strict";
import stored from "./editor_release.json" with { type: "json" };
import { browserTest } from "./support.ts";

/** The open editor's whole text, and then what running it gives. */
async function contentOf(page) {
  const editor = page.locator(".uw-editor:visible");
  await editor.locator(".cm-content").press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+c");
  const text = await page.evaluate("navigator.clipboard.readText()");
  await page.keyboard.press("Control+Enter");
  await editor.and(page.locator(":not([data-running])")).waitFor();
  return {
    text,
    status: await editor.locator(".uw-status").textContent(),
    output: await editor.locator("[data-live] samp").textContent(),
  };
}

browserTest("links of version 1 open whole, and run", async (session, t) => {
  const page = await session.open("");
  for (const { link, text, status, output } of stored.links) {
    await t.step(link.split("&")[0], async () => {
      await page.goto("about:blank");
      await page.goto(session.site.url + link);
      await page.getByText("This code came from a link").waitFor();
      const found = await contentOf(page);
      assert.deepEqual([found.text, found.status], [text, status]);
      // An exercise's checks may have grown since.
      if (output !== undefined) assert.equal(found.output, output);
    });
  }
});

browserTest("attempts of version 1 open whole", async ({ site, open }) => {
  const page = await open("");
  await page.evaluate(
    (all) => Object.assign(localStorage, all),
    stored.storage,
  );
  // The second was solved when types went unchecked, and keeps its mark.
  const expected = [
    ["compute_once", "Begun", /^Not yet: \d+ of/],
    ["running_average", "✓ Done", /^Not yet: 1 type error/],
  ];
  for (const [name, mark, status] of expected) {
    await page.goto(`${site.url}closures/`);
    const figure = page.locator(`[data-exercise=${name}]`);
    await figure.locator("[data-edit]").click();
    const entry = stored.storage[`unwrapped:exercise:${name}`];
    const found = await contentOf(page);
    assert.equal(found.text, JSON.parse(entry).text);
    assert.match(found.status, status);
    assert.equal(await figure.locator("[data-progress]").textContent(), mark);
    const key = `unwrapped:exercise:${name}`;
    assert.equal(await page.evaluate((k) => localStorage[k], key), entry);
  }
});
