import assert from "node:assert/strict";
import { BOOK as book, Editor, EXERCISE } from "./editor_support.ts";
import { BASES, browserTest, type Page } from "./support.ts";

/** As earlier releases had it, without the book's path. */
const KEY = "unwrapped:exercise:double";
const STARTER = "export const double = (n: number): number => n;";
const WRONG = "export const double = (n: number) => n * n;";
const RIGHT = "export const double = (n: number) => n + n;";

/** Never change this: what readers have saved must keep opening. */
const FIRST_FORMAT =
  '{"version":1,"text":"// 5 €\\nexport const double = 2;","passed":true}';

async function reloaded(page: Page) {
  await page.reload();
  const mark = await page.locator("[data-progress]:visible").allTextContents();
  const editor = await Editor.open(page, EXERCISE);
  return { editor, state: [await editor.text(), ...mark] };
}

function store(page: Page, value: string, key = KEY) {
  return page.evaluate(([k, v]) => localStorage.setItem(k, v), [key, value]);
}

function storedUnder(page: Page, prefix: string) {
  return page.evaluate(
    (prefix) =>
      Object.keys(localStorage).filter((key) => key.startsWith(prefix)).sort()
        .map((key) => localStorage.getItem(key)),
    prefix,
  );
}

for (const base of BASES) {
  browserTest("an exercise fails, passes and is kept", async ({ open }) => {
    const page = await open("shop/");
    assert.deepEqual(await (await Editor.open(page, EXERCISE)).run(WRONG), {
      status: "Not yet: 1 of 2 checks pass so far.",
      output: "✓ zero stays zero\n✗ four becomes eight\n" +
        "  Expected 8 but got 16.\n  Multiply by two.\n",
    });

    const begun = await reloaded(page);
    assert.deepEqual(begun.state, [WRONG, "Begun"]);
    assert.match((await begun.editor.run(RIGHT)).status, /^Solved/);
    assert.deepEqual(
      JSON.parse((await storedUnder(page, `unwrapped:${base}:exercise:`))[0]),
      { version: 1, text: RIGHT, passed: true },
    );

    const done = await reloaded(page);
    assert.deepEqual(done.state, [RIGHT, "✓ Done"]);
    await done.editor.click("Reset");
    await done.editor.click("Undo reset");
    assert.equal(await done.editor.text(), RIGHT);
    assert.deepEqual((await reloaded(page)).state, [RIGHT, "✓ Done"]);
    await done.editor.click("Reset");
    assert.deepEqual((await reloaded(page)).state, [STARTER]);
  }, { base, book });
}

browserTest("an attempt that crashes is not a verdict", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), EXERCISE);
  const { status, output } = await editor.run(
    `${RIGHT}\nJSON.parse("null").length;`,
  );
  assert.equal(status, "Uncaught error on line 2.");
  assert.match(output, /double\/starter\.ts:2:19/);
  const renamed = await editor.run("export const twice = 2;");
  assert.equal(renamed.status, "Not yet: 1 type error.");
  const listed = await editor.mistakes(/need your file to export double/);
  assert.match(listed, /starter\.ts' has no exported member 'double'/);
  assert.doesNotMatch(listed, /solution/);
  assert.equal(await editor.textOf("[data-progress]"), "Begun");
}, { book });

browserTest("an attempt with a type error is not solved", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), EXERCISE);
  assert.deepEqual(await editor.run(`${RIGHT}\nlet n: boolean = 0;`), {
    status: "Not yet: 1 type error.",
    output: "",
  });
  assert.match(await editor.mistakes(/TS2322/), /Line 2/);
  await editor.click("Step");
  await editor.figure.locator(".uw-stepper").waitFor();
  assert.equal(await editor.textOf("[data-progress]"), "Begun");
}, { book });

browserTest("an attempt in the first format still opens", async ({ open }) => {
  const page = await open("shop/");
  await store(page, FIRST_FORMAT);
  const { state } = await reloaded(page);
  assert.deepEqual(state, ["// 5 €\nexport const double = 2;", "✓ Done"]);
}, { book });

browserTest("an unreadable attempt is reported and kept", async ({ open }) => {
  const page = await open("shop/");
  const key = "unwrapped:/:exercise:double";
  const values = [
    FIRST_FORMAT.slice(0, 30),
    FIRST_FORMAT.replace("1", "2"),
    '{"version":1,"text":7,"passed":true}',
    "null",
  ];
  for (const value of values) {
    await store(page, value, key);
    const { editor, state } = await reloaded(page);
    assert.deepEqual(state, [STARTER]);
    assert.match(await editor.textOf(".uw-notice"), /damaged, or .* newer/);
    assert.deepEqual(await storedUnder(page, key), [value]);
    await editor.write(WRONG);
  }
  assert.deepEqual(await storedUnder(page, "unwrapped:/:unreadable:"), values);
  assert.deepEqual((await reloaded(page)).state, [WRONG, "Begun"]);
}, { book });

browserTest(
  "full storage is reported, and erases nothing",
  async ({ open }) => {
    const page = await open("shop/");
    await store(page, FIRST_FORMAT);
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), "a".repeat(size));
        } catch {
          // A smaller one may still fit.
        }
      }
    });
    const { editor } = await reloaded(page);
    await editor.write(RIGHT.repeat(3));
    assert.match(await editor.textOf(".uw-notice"), /refuses to store/);
    assert.deepEqual(await storedUnder(page, KEY), [FIRST_FORMAT]);
  },
  { book },
);

browserTest("two tabs work on one attempt", async ({ open }) => {
  const page = await open("shop/");
  const waiting = await Editor.open(page, EXERCISE);
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await (await Editor.open(tab, EXERCISE)).run(RIGHT);

  await page.bringToFront();
  await waiting.figure.getByText("✓ Done").waitFor();
  await waiting.code.press("Space");
  assert.deepEqual((await reloaded(page)).state, [` ${RIGHT}`, "✓ Done"]);
}, { book });

browserTest("an exercise works with storage blocked", async ({ open }) => {
  const page = await open("shop/");
  await page.addInitScript(() =>
    Object.defineProperty(globalThis, "localStorage", {
      get() {
        throw new DOMException("Blocked.", "SecurityError");
      },
    })
  );
  const { editor } = await reloaded(page);
  assert.match((await editor.run(RIGHT)).status, /^Solved/);
  assert.match(await editor.textOf(".uw-notice"), /refuses to store/);
}, { book });

browserTest("a shared answer leaves the reader's own", async ({ open }) => {
  const author = await Editor.open(await open("shop/"), EXERCISE);
  await author.write(RIGHT);
  const link = await author.share();

  const page = await open("");
  await store(page, JSON.stringify({ version: 1, text: WRONG, passed: false }));
  await page.goto(link);
  const editor = new Editor(page, EXERCISE);
  await editor.figure.getByText("Your own attempt is kept").waitFor();
  assert.match((await editor.run()).status, /^Solved/);
  await editor.click("Reset");
  assert.equal(await editor.text(), WRONG);
  assert.deepEqual((await reloaded(page)).state, [WRONG, "Begun"]);

  await page.goto(link);
  await editor.figure.getByText("Your own attempt is kept").waitFor();
  await editor.code.press("Space");
  await page.goto(link.split("#")[0]);
  assert.deepEqual((await reloaded(page)).state, [WRONG, "Begun"]);
}, { book });
