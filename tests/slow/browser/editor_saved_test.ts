// No sequence of ordinary actions may lose the reader's work, or hide it.

import assert from "node:assert/strict";
import { BOOK as book, Editor, EXERCISE, TOTAL } from "./editor_support.ts";
import { browserTest } from "./support.ts";

const RIGHT = "export const double = (n: number) => n + n;";

async function playground(page, url?: string) {
  if (url) {
    await page.goto("about:blank");
    await page.goto(url);
  }
  if (url?.includes("#edit=")) await page.getByText("from a link").waitFor();
  const editor = new Editor(page, "playground.ts");
  await editor.code.waitFor();
  return editor;
}

browserTest("Undo reset lasts until the next edit", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  await editor.write("1;");
  await editor.click("Reset");
  await editor.click("Reset");
  await editor.run();
  await editor.share();
  await editor.click("Close");
  await editor.click("Edit");
  await editor.click("Undo reset");
  assert.equal(await editor.text(), "1;");

  await editor.click("Reset");
  await editor.write("2;");
  assert.equal(await editor.figure.getByText("Undo reset").count(), 0);
}, { book });

browserTest("edits to a link leave the reader's own work", async (session) => {
  const url = `${session.site.url}playground/`;
  const page = await session.open(url);
  const editor = await playground(page);
  await editor.write("// Theirs.");
  const link = await editor.share();
  await editor.write("// Mine.");

  await playground(page, link);
  await editor.code.press("x");
  await playground(page, url);
  assert.equal(await editor.text(), "// Mine.");
  await playground(page, link);
  assert.equal(await editor.text(), "x// Theirs.");

  // A double tap goes past the reader's own work, and can be taken back.
  await editor.click("Reset");
  assert.equal(page.url(), url);
  await editor.click("Reset");
  await editor.click("Undo reset");
  assert.equal(await editor.text(), "// Mine.");
  await editor.click("Undo reset");
  assert.equal(page.url(), link);
  await playground(page, link);
  assert.equal(await editor.text(), "x// Theirs.");
  await playground(page, url);
  assert.equal(await editor.text(), "// Mine.");

  // With no work to replace, the link's code becomes the reader's own.
  await editor.click("Reset");
  const other = await session.open(link);
  await other.getByText("from a link").waitFor();
  await (await playground(other)).code.press("y");
  assert.equal(await (await playground(other, url)).text(), "y// Theirs.");
}, { book });

browserTest("two books on one origin keep their own work", async (session) => {
  const { site, open } = session;
  for (const [path, file] of [...site.files]) {
    site.files.set(`unwrapped/editor/${path}`, file);
  }
  // The second book's path looks like that of the first one's scripts.
  const [first, second] = ["", "unwrapped/editor/"]
    .map((base) => site.url + base);
  const page = await open("");
  const textOf = async (base) =>
    await (await playground(page, `${base}playground/`)).text();
  const editor = new Editor(page, "playground.ts");

  // Never change this entry: it is what readers have from before books had keys.
  const old = '{"version":1,"text":"// Old.","passed":false}';
  await page.evaluate((old) => localStorage["unwrapped:playground"] = old, old);
  assert.equal(await textOf(first), "// Old.");
  await editor.write("// First.");
  assert.equal(await textOf(second), "// Old.");
  await editor.click("Reset");
  assert.match(await textOf(second), /^\/\/ Edit this/);
  assert.equal(await textOf(first), "// First.");
  assert.equal(
    await page.evaluate("localStorage['unwrapped:playground']"),
    old,
  );

  await page.goto(`${second}shop/`);
  await (await Editor.open(page, EXERCISE)).run(RIGHT);
  await page.getByText("1 of 1 done").waitFor();
  await page.goto(`${first}shop/`);
  await page.getByText("0 of 1 done").waitFor();
}, { book });

browserTest("a figure says that it has saved work", async ({ open }) => {
  const page = await open("shop/");
  const notes = () => page.locator(".uw-saved:visible").allTextContents();
  await page.getByText("Solve it here: press Edit").waitFor();
  const example = await Editor.open(page, TOTAL);
  await example.write("1;");
  await (await Editor.open(page, EXERCISE)).write("2;");
  assert.deepEqual(await notes(), []);
  await page.reload();
  assert.deepEqual(await notes(), [
    "This is the book’s code. Edit opens your saved version.",
    "This is the book’s code. Edit opens your saved answer.",
  ]);
  await example.click("Edit");
  await example.click("Reset");
  await example.click("Close");
  assert.equal((await notes()).length, 1);
}, { book });

browserTest("the count follows another tab", async ({ site, open }) => {
  const page = await open("shop/");
  const tab = await page.context().newPage();
  await tab.goto(`${site.url}shop/`);
  await (await Editor.open(tab, EXERCISE)).run(RIGHT);
  await page.getByText("1 of 1 done").waitFor();
}, { book });

browserTest("Solved stands only beside the text that passed", async (s) => {
  const editor = await Editor.open(await s.open("shop/"), EXERCISE);
  assert.match((await editor.run(RIGHT)).status, /^Solved/);
  await editor.code.press("x");
  assert.match(await editor.textOf(".uw-status"), /^Edited since it passed/);

  await editor.write(`${RIGHT}\nsetTimeout(() => {}, 1500);`);
  await editor.click("Run");
  await editor.code.press("x");
  assert.match((await editor.ended()).status, /^Edited since it passed/);
}, { book });

browserTest(
  "the playground opens edits that have no figure",
  async (session) => {
    const url = `${session.site.url}playground/`;
    const page = await session.open(url);
    const editor = await playground(page);
    const list = page.locator(".uw-orphans");
    await editor.write("// Mine.");
    await playground(page, url);
    assert.equal(await list.count(), 0);

    const shown = await Editor.open(await session.open("shop/"), TOTAL);
    await shown.write("// Still has a figure.");
    const entry = (work) => JSON.stringify({ version: 1, ...work });
    const stored = {
      ...await shown.figure.evaluate(() => ({ ...localStorage })),
      "unwrapped:/:example:gone/<b>.ts#core": entry({
        text: 'import { n } from "./n.ts";\nconsole.log(n);',
        files: { "examples/gone/n.ts": "export const n = 7;" },
      }),
      [`unwrapped:/:example:${TOTAL}#gone`]: entry({ text: "// A region." }),
      "unwrapped:example:old_legacy.ts": entry({
        text: "class A { @((_: object, k: string) => console.log(k)) a = 1; }",
      }),
      "unwrapped:example:reset.ts": entry({ text: "// Hidden by Reset." }),
      "unwrapped:/:example:reset.ts": "",
      "unwrapped:/other/:example:theirs.ts": entry({ text: "// Theirs." }),
    };
    await page.evaluate(
      (stored) => Object.assign(localStorage, stored),
      stored,
    );
    await playground(page, url);
    await list.locator("summary").click();
    assert.deepEqual(await list.getByRole("button").allTextContents(), [
      "gone/<b>.ts#core",
      "old_legacy.ts",
      `${TOTAL}#gone`,
    ]);
    const open = async (name) => {
      await list.getByRole("button", { name }).press("Enter");
      await page.getByText(`saved version of ${name.split("#")[0]}`).waitFor();
    };

    await open("gone/<b>.ts#core");
    assert.equal((await editor.run()).output, "7\n");
    await open(`${TOTAL}#gone`);
    assert.equal(await editor.text(), "// A region.");
    await open("old_legacy.ts");
    assert.equal((await editor.run()).output, "a\n");
    await editor.write("// Edited again.");
    await open("gone/<b>.ts#core");
    await open("old_legacy.ts");
    assert.equal(await editor.text(), "// Edited again.");
    await editor.click("Reset");
    assert.equal(await editor.text(), "// Mine.");
    const after = await page.evaluate(() => ({ ...localStorage }));
    for (const key in stored) assert.equal(after[key], stored[key]);
    // The editor asks whether the site still publishes each example.
    for (const fault of session.faults.splice(0)) {
      assert.match(fault, /404.*(gone|old_legacy)/);
    }
  },
  { book },
);
