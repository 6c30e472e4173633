// The help that the editor gives while typing, and with an error.

import assert from "node:assert/strict";
import { BOOK as book, Editor, EXERCISE, TOTAL } from "./editor_support.ts";
import { BASES, browserTest } from "./support.ts";

const LEGACY = `function log(t: object, k: string, d: PropertyDescriptor) {
  console.log(k);
}
class A { @log m() {} }`;

browserTest("typing a call is helped along", async ({ open }) => {
  const page = await open("shop/");
  const editor = await Editor.open(page, TOTAL);
  const parameter = page.locator(".uw-call-help b");
  await editor.write("function charge(price: number, note: string) {}\n");
  await editor.code.pressSequentially("char");
  await page.getByRole("option", { name: "charge" }).waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.type("(");
  await parameter.getByText("price: number").waitFor();
  await page.keyboard.type('1, "');
  await parameter.getByText("note: string").waitFor();
  await page.keyboard.type('")');
  await parameter.waitFor({ state: "detached" });
  assert.match(await editor.text(), /\ncharge\(1, ""\)$/);
}, { book });

browserTest("an error links to its entry", async ({ site, open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  const links = (selector) =>
    editor.figure.locator(`${selector} a`)
      .evaluateAll((all) => all.map(({ href }) => href));
  await editor.run(`${LEGACY}\nconst n: number = "";`);
  await editor.mistakes(/TS1241[^]*TS2322/);
  assert.deepEqual(await links(".uw-mistakes"), [
    `${site.url}errors/#ts1241-unable-to-resolve-signature-of-method-decorator`,
  ]);
  await editor.run("late;\nconst late = 1;");
  assert.deepEqual(await links("[data-live]"), [
    `${site.url}errors/#referenceerror-cannot-access--before-initialization`,
  ]);
  await editor.run("throw new Error('No.');");
  assert.deepEqual(await links("[data-live]"), []);
}, { book, base: BASES[1] });

browserTest("the other kind of decorator is offered", async ({ open }) => {
  const page = await open("playground/");
  const playground = new Editor(page, "playground.ts");
  await page.getByText("Symbol.metadata, which Node lacks").waitFor();
  await playground.write(LEGACY);
  await playground.click("Switch to legacy");
  assert(await page.getByLabel("Legacy").isChecked());
  assert.equal((await playground.run()).output, "m\n");

  // Neither kind takes this decorator.
  await playground.write("class A { @(1) m() {} }");
  assert.doesNotMatch(await playground.mistakes(/TS1241/), /Switch/);
  await playground.write(`class A { @log m() {} }
    function log(method: unknown, context: ClassMethodDecoratorContext) {}`);
  await playground.mistakes(/Switch to standard/);

  const editor = await Editor.open(await open("shop/"), TOTAL);
  await editor.write(LEGACY);
  await editor.click("Switch to legacy");
  const shared = new Editor(await open(await editor.share()), TOTAL);
  await shared.figure.getByText("Compiled with legacy decorators").waitFor();
  assert.equal((await shared.run()).output, "m\n");
  await shared.click("Switch back");
  await shared.mistakes(/TS1241/);
}, { book });

browserTest("the checks' type errors name the export", async (session) => {
  const page = await session.open("shop/");
  const editor = await Editor.open(page, EXERCISE);
  await editor.write("// Mine.\nexport const double = (n: string) => n;");
  assert.match(
    await editor.mistakes(/TS2345/),
    /Line 2\s+The type of double does not allow a use that the checks make/,
  );
  assert.equal(await editor.textOf(".cm-lintRange-error"), "double");
}, { book });

browserTest("the sidebar counts done exercises", async ({ open }) => {
  const page = await open("shop/");
  const count = page.locator("[data-exercises]");
  await page.evaluate(() => {
    const entry = '{"version":1,"text":"","passed":true}';
    localStorage["unwrapped:exercise:of_another_book"] = entry;
  });
  assert.equal(await count.textContent(), "Exercises: 0 of 1 done");
  const editor = await Editor.open(page, EXERCISE);
  await editor.run("export const double = (n: number) => n + n;");
  assert.equal(await count.textContent(), "Exercises: 1 of 1 done");
  await page.reload();
  await count.getByText("1 of 1 done").waitFor();
}, { book });
