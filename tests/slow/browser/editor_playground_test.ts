import assert from "node:assert/strict";
import { assertAccessible } from "./axe.ts";
import { BOOK as book, Editor } from "./editor_support.ts";
import { BASES, browserTest, PHONE } from "./support.ts";

const ARITY = `const arity = (...args: unknown[]) => console.log(args.length);
class A { @arity m(n: number) {} }`;
const TYPES =
  'console.log(Reflect.getMetadata("design:paramtypes", A.prototype, "m"));';

async function playground(page) {
  const editor = new Editor(page, "playground.ts");
  await editor.code.waitFor();
  const [standard, legacy] = await page.getByRole("radio").all();
  return { editor, standard, legacy };
}

browserTest("the playground runs both kinds of decorator", async ({ open }) => {
  const page = await open("shop/");
  await page.locator(".masthead").getByText("Playground").click();
  const { editor, standard, legacy } = await playground(page);
  const types = () => editor.textOf(".uw-mistakes");
  assert.equal((await editor.run()).output, "price(tea, 2)\n6\n");
  assert.equal(await types(), "No type errors");
  await legacy.check();
  const { output } = await editor.run();
  assert.equal(output, "price(String, Number): Number\n6\n");
  assert.equal(await types(), "No type errors");

  // The reader's own text stays, and needs no import for its metadata.
  const own = `${ARITY}\n${TYPES}`;
  assert.equal((await editor.run(own)).output, "3\n[ [Function: Number] ]\n");
  assert.equal(await types(), "No type errors");
  await standard.check();
  assert.equal(await editor.text(), own);
  await editor.mistakes(/'getMetadata' does not exist/);
  assert.match((await editor.run()).output, /^2\n.*is not a function/);

  const recipe = 'import { shout } from "../recipes/shout.ts";\n';
  const shouted = await editor.run(`${recipe}console.log(shout("a"));`);
  assert.equal(shouted.output, "A!\n");
}, { book, base: BASES[1] });

browserTest("the playground's text is kept and shared", async ({ open }) => {
  const page = await open("playground/#legacy");
  const { editor, standard, legacy } = await playground(page);
  const state = async () => [await editor.text(), await legacy.isChecked()];
  await editor.write(ARITY);
  const link = await editor.share();
  await standard.check();
  await editor.write("1;");
  await page.reload();
  await editor.code.waitFor();
  assert.deepEqual(await state(), ["1;", false]);

  await page.goto("about:blank");
  await page.goto(link);
  await page.getByText("Your own attempt is kept").waitFor();
  assert.deepEqual(await state(), [ARITY, true]);
  assert.equal((await editor.run()).output, "3\n");
  await editor.click("Reset");
  assert.deepEqual(await state(), ["1;", false]);

  await legacy.check();
  await page.reload();
  await editor.code.waitFor();
  assert.deepEqual(await state(), ["1;", true]);
  await editor.click("Reset");
  assert.match(await editor.text(), /design:paramtypes/);
  await editor.click("Undo reset");
  assert.deepEqual(await state(), ["1;", true]);
}, { book });

browserTest("the playground suits a phone and a keyboard", async ({ open }) => {
  const page = await open("shop/", PHONE);
  await page.getByRole("button", { name: "Contents" }).tap();
  await page.locator(".sidebar").getByText("Playground").tap();
  const { editor, standard, legacy } = await playground(page);
  await standard.press("ArrowRight");
  assert(await legacy.isChecked());
  await page.keyboard.press("Tab");
  await editor.figure.locator(".cm-content:focus").waitFor();
  await editor.run(`${ARITY}\nnew A().m("1");`);
  await editor.click("Compiled");
  await page.getByText("Helpers:").click();
  const width = await page.evaluate("document.documentElement.scrollWidth");
  assert.equal(width, PHONE.viewport.width);
  await assertAccessible(page);

  await page.setViewportSize({ width: 1440, height: 900 });
  await editor.code.press("Control+End");
  await editor.code.pressSequentially("console.");
  await page.getByRole("option").first().waitFor();
  await assertAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.locator(".cm-completionInfo").waitFor();
  await assertAccessible(page);
}, { book });

browserTest("a book's own playground/ keeps its address", async ({ open }) => {
  const page = await open("playground/");
  assert.equal(await page.locator("h1").textContent(), "Swings");
}, { book: { "docs/playground.md": "# Swings\n" } });

browserTest("a book with no recipes is not told of any", async ({ open }) => {
  const page = await open("playground/");
  const { editor } = await playground(page);
  await editor.write('import "lodash";');
  await editor.mistakes(/own files and "reflect-metadata"\./);
  assert.doesNotMatch(await page.locator("main").innerText(), /recipe/);
}, { book: { "docs/index.md": "# Home\n" } });
