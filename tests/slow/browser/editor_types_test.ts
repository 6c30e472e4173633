// What the compiler tells the reader: errors, types, names and its output.

import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { BOOK as book, Editor, MISTYPED, TOTAL } from "./editor_support.ts";
import { browserTest } from "./support.ts";

const IMPORTS = `import { withTax } from "./tax.ts";
import { shout } from "../recipes/shout.ts";
`;

browserTest("errors are underlined as they are typed", async ({ open }) => {
  const page = await open("shop/");
  const editor = await Editor.open(page, TOTAL);
  const underlined = editor.code.locator(".cm-lintRange-error");
  await editor.write(`${IMPORTS}withTax("1" as string);\nshout(2);`);
  const listed = await editor.mistakes(/2 type errors/);
  assert.match(listed, /Line 3\s+TS2345: Argument of type 'string'/);
  assert.match(listed, /Line 4\s+TS2345: Argument of type 'number'/);
  assert.equal((await underlined.allTextContents()).join(""), '"1" as string2');

  await editor.click("Line 4");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText('"2"');
  await editor.mistakes(/1 type error/);
  // As on Deno, a type error does not keep an example from running.
  assert.equal((await editor.run()).status, "Finished.");

  await editor.write('import "npm:chalk";\nimport pad from "pad";\npad();');
  assert.doesNotMatch(await editor.mistakes(/any recipe as/), /install/);
}, { book });

browserTest("a type-error example can be mended", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), MISTYPED);
  assert.match(await editor.mistakes(/TS2322/), /Line 1/);
  assert.equal((await editor.run()).status, "Not run: 1 type error.");
  assert.deepEqual(
    await editor.run("const price: number = 1;\nconsole.log(price);"),
    { status: "Finished.", output: "1\n" },
  );
  await editor.mistakes(/No type errors/);
  assert(await editor.figure.locator(".uw-results").isHidden());
}, { book });

browserTest("a name shows its type, by pointer or key", async ({ open }) => {
  const page = await open("shop/");
  const editor = await Editor.open(page, TOTAL);
  const card = page.locator(".cm-tooltip-hover");
  await editor.run(`${IMPORTS}withTax(1);\nshout`);
  await editor.code.getByText("withTax", { exact: true }).hover();
  assert.match(
    await card.innerText(),
    /^withTax\(price: number\): number\s+Adds a fifth\.$/,
  );
  await editor.code.press("Escape");
  await card.waitFor({ state: "detached" });

  await editor.code.press("ControlOrMeta+i");
  assert.equal(await card.innerText(), "const shout: (text: string) => string");
  await page.locator(".cm-announced", { hasText: "const shout" })
    .waitFor({ state: "attached" });
}, { book });

browserTest("names are completed from their types", async ({ open }) => {
  const page = await open("shop/");
  const editor = await Editor.open(page, TOTAL);
  const chosen = page.getByRole("option", { selected: true });
  const cases = [
    ["withTax(1)", ".toFi", "toFixed", /fixed-point notation/],
    ['shout("a")', ".toUpp", "toUpperCase", /to uppercase/],
    ["class A { @", "withT", "withTax", /Adds a fifth/],
    ["(c: ClassDecoratorContext) => c", ".addI", "addInitializer", /callback/],
  ];
  for (const [before, typed, name, about] of cases) {
    await editor.write(IMPORTS + before);
    await editor.code.pressSequentially(typed);
    await page.getByRole("option").first().filter({ hasText: name }).waitFor();
    await page.keyboard.press("ArrowDown");
    await chosen.filter({ hasText: name }).waitFor();
    await page.locator(".cm-completionInfo", { hasText: about }).waitFor();
    await chosen.click();
    assert((await editor.text()).endsWith(name));
  }
}, { book });

browserTest("Compiled shows what an @ becomes", async ({ open }) => {
  const page = await open("shop/");
  const compiled = async (editor, pattern) => {
    const code = editor.figure.locator(".uw-compiled > pre");
    await code.filter({ hasText: pattern }).waitFor();
    return await code.textContent();
  };
  const legacy = await Editor.open(page, "shop/legacy.ts");
  await legacy.click("Compiled");
  assert.match(
    await compiled(legacy, "Cart"),
    /^function arity[^]*__decorate\(\[\s+arity\s+\], Cart.prototype, "empty", null\);\n$/,
  );

  const standard = await Editor.open(page, TOTAL);
  await standard.click("Compiled");
  await standard.write(await legacy.text());
  assert.match(await compiled(standard, "Cart"), /^function arity[^]*__esDec/);
  assert.equal(
    await standard.textOf(".uw-compiled summary"),
    "Helpers: __runInitializers, __esDecorate",
  );
  await standard.click("Compiled");
  assert(await standard.figure.locator(".uw-compiled").isHidden());
}, { book });

browserTest("reflect-metadata is there once imported", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  const probe = "console.log(typeof Reflect.getMetadata);";
  assert.equal((await editor.run(probe)).output, "undefined\n");
  await editor.mistakes(/TS2339/);
  const imported = `import "npm:reflect-metadata@0.2.2";\n${probe}`;
  assert.equal((await editor.run(imported)).output, "function\n");
  await editor.mistakes(/No type errors/);
  const typesOnly = `import type {} from "reflect-metadata";\n${probe}`;
  assert.equal((await editor.run(typesOnly)).output, "undefined\n");
  const late = `${probe}\nawait import("reflect-metadata");\n${probe}`;
  assert.equal((await editor.run(late)).output, "undefined\nfunction\n");
}, { book });

browserTest("Stop frees a compiler that never answers", async ({ open }) => {
  const page = await open("shop/");
  const editor = await Editor.open(page, TOTAL);
  await editor.run();
  const [stuck] = page.workers().filter((w) => w.url().endsWith("compiler.js"));
  await stuck.evaluate("onmessage = null");
  await editor.click("Run");
  await Promise.all([stuck.waitForEvent("close"), editor.click("Stop")]);
  assert.equal((await editor.ended()).status, "Stopped.");
  assert.equal((await editor.run()).output, "total: 120\n");
}, { book });

browserTest("from Edit to a result takes 1.6 MB at most", async (session) => {
  const { site, open } = session;
  const page = await open("shop/");
  const asked = new Set();
  page.context().on("request", (request) => asked.add(request.url()));
  const editor = await Editor.open(page, TOTAL);
  assert.equal((await editor.run()).output, "total: 120\n");

  const paths = [...asked].filter((url) => url.startsWith(site.url))
    .map((url) => url.slice(site.url.length));
  // Requests from a Worker are among them, or the sum would mean little.
  assert(paths.includes("unwrapped/editor/typescript.js"));
  assert(paths.includes("unwrapped/editor/declarations.json"));
  const sizes = paths.map((path) => gzipSync(site.files.get(path)).length);
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(paths.map((path, n) => `${sizes[n]} ${path}`).join("\n"));
  assert(total <= 1_600_000, `It takes ${total} bytes, gzipped.`);
}, { book });
