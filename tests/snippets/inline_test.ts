// Each case is run twice, as written and as one file, and must print the same.

import { doesNotMatch, equal, match } from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../engine/base/limits.ts";
import { Checker } from "../../engine/check/checker.ts";
import { languageOf } from "../../engine/example/example.ts";
import { denoRunner } from "../../engine/run/deno.ts";
import { markedText } from "../../engine/run/output.ts";
import { standalone } from "../../engine/snippets/standalone.ts";

const checker = new Checker({ hovers: false });
Deno.test.afterAll(() => checker.close());

/** The first file is the example. */
function exampleOf(files) {
  const [path] = Object.keys(files);
  return { path, language: languageOf(path), words: [], files };
}

const copyOf = (files) => standalone(exampleOf(files));

const importText = (text) =>
  import(`data:application/typescript,${encodeURIComponent(text)}`);

const SAME_BEHAVIOUR = {
  "a helper's library of types still applies": {
    "main.ts": `import "./a.ts"; const tag: HTMLElement["tagName"] = "p";
      console.log(tag);`,
    "a.ts": `/// <reference lib="dom" />\nconsole.log("a");`,
  },
  "helpers run once each, in the order of their imports": {
    "main.ts": `import "./b.ts"; import "./a.ts"; console.log("main");`,
    "a.ts": `import "./c.ts"; console.log("a");`,
    "b.ts": `import "./c.ts"; console.log("b");`,
    "c.ts": `console.log("c");`,
  },
  "a file imported only for its types does not run": {
    "main.ts": `import type { A } from "./a.ts"; import { B } from "./b.ts";
      const both: A & B = { a: 1, b: 2 }; console.log(both);`,
    "a.ts": `export interface A { a: number } console.log("a");`,
    "b.ts": `export interface B { b: number } console.log("b");`,
  },
  "two files may declare one name": {
    "main.ts": `import { next } from "./a.ts";
      interface State { label: string }
      const count: State = { label: "mine" };
      console.log(count, next(), next());`,
    "a.ts": `interface State { count: number }
      let count = 0;
      export const next = (): State => { count++; return { count }; };`,
  },
  "a renamed variable keeps its keys, and no local captures it": {
    "main.ts": `import { read } from "./a.ts";
      const rate = 1, rest = 2; console.log(rate, rest, read(5));`,
    "a.ts": `const { rate, ...rest } = { rate: 10, unit: "%" };
      export function read(rate2: number) { return { rate, rate2, rest }; }`,
  },
  "a var that climbs out of a block is renamed too": {
    "main.ts":
      `import { last } from "./a.ts"; const i = "mine"; console.log(i, last());`,
    "a.ts": `for (var i = 0; i < 3; i++); export const last = () => i;`,
  },
  "a renamed function or class keeps its name": {
    "main.ts": `import { all } from "./a.ts";
      const Order = 1, total = 2, half = 3; console.log(Order, total, half, all);`,
    "a.ts": `class Order {} function total() {} const half = () => 0;
      export const all = [new Order(), total.name, half.name];`,
  },
  "a helper's name does not hide a global from the example": {
    "main.ts": `import { a } from "./a.ts"; console.log(a, Math.max(1, 2));`,
    "a.ts": `const Math = "homework"; export const a = Math;`,
  },
  "the example's names do not hide a global from a helper": {
    "main.ts": `import { index } from "./a.ts";
      class Map { city = "Oslo" } interface Record { title: string }
      const record: Record = { title: "Blue" };
      console.log(new Map(), record, index({ a: 1 }));`,
    "a.ts":
      `export const index = (from: Record<string, number>): Map<string, number> =>
      new Map(Object.entries(from));`,
  },
  "an aliased import works, also where its real name is taken": {
    "main.ts": `import { tax as vat, fee as charge } from "./a.ts";
      const show = (tax: string) => console.log(tax, { vat, charge }); show("t");`,
    "a.ts":
      `export const tax = 25; const hidden = 3; export { hidden as fee };`,
  },
  "default exports work, named or not": {
    "main.ts":
      `import a from "./a.ts"; import b from "./b.ts"; import C from "./c.ts";
      import d from "./d.ts"; import e from "./e.ts";
      console.log(a(), a.name, b, new C(), await d(), d.name, e);`,
    "a.ts": `export default function real() { return 1; }`,
    "b.ts": `export default { b: 2 };`,
    "c.ts": `export default class { c = 3 }`,
    "d.ts": `export default async function () { return 4; }`,
    "e.ts": `const five = 5; export default five;`,
  },
  "members of a namespace import work": {
    "main.ts": `import * as units from "./a.ts";
      const metre: units.Unit = units.metre; console.log(metre, units.twice(2));`,
    "a.ts": `export type Unit = string; export const metre = "m";
      export function twice(n: number) { return n * 2; }`,
  },
  "chains of re-exports work": {
    "main.ts":
      `import { cost, unit } from "./all.ts"; console.log(cost, unit);`,
    "all.ts": `export { price as cost } from "./a.ts"; export * from "./b.ts";`,
    "a.ts": `export const price = 3;`,
    "b.ts": `export const unit = "kr";`,
  },
  "JSON becomes a constant": {
    "main.ts":
      `import rates from "./rates.json" with { type: "json" }; console.log(rates.vat);`,
    "rates.json": `{ "vat": 25 }`,
  },
  "imports of built-ins stay, once each": {
    "main.ts":
      `import { join } from "node:path/posix"; import { a } from "./a.ts";
      const sep = "mine"; console.log(join("x", "y"), sep, a);`,
    "a.ts":
      `import { join, sep } from "node:path/posix"; import * as util from "node:util";
      export const a = util.format("%s", join(sep, "a"));`,
  },
  "files that import each other work": {
    "main.ts": `import { even } from "./a.ts"; console.log(even(4));`,
    "a.ts":
      `import { odd } from "./b.ts"; export function even(n: number): boolean { return n === 0 || odd(n - 1); }`,
    "b.ts":
      `import { even } from "./a.ts"; export function odd(n: number): boolean { return n !== 0 && even(n - 1); }`,
  },
  "an unused declaration that has an effect stays": {
    "main.ts": `import { seen } from "./a.ts"; console.log(seen);`,
    "a.ts": `export const seen: string[] = [];
      const note = (_: unknown, { name }: DecoratorContext) => void seen.push(String(name));
      @note export class Decorated {}
      export class Member { @note method() {} }
      class Block { static { seen.push("block"); } }
      class Field { static size = seen.push("field"); }
      export const size = seen.push("call");`,
  },
  "overloads, merged declarations and new globals are kept whole": {
    "main.ts": `import { twice, Money } from "./a.ts";
      const money: Money = Money.of(twice(2)); shop = twice("a"); console.log(money, shop);`,
    "a.ts": `declare global { var shop: string }
      globalThis.shop = "";
      export function twice(n: number): number;
      export function twice(n: string): string;
      export function twice(n: number | string) { return typeof n === "string" ? n + n : n * 2; }
      export interface Money { amount: number }
      export const Money = { of: (amount: number): Money => ({ amount }) };`,
  },
  "blank lines in a template stay": {
    "main.ts":
      `import { text } from "./a.ts"; console.log(JSON.stringify(text));`,
    "a.ts": "export const text = `a\n\n\n\nexport b`;",
  },
};

for (const [name, files] of Object.entries(SAME_BEHAVIOUR)) {
  Deno.test(name, async () => {
    const copy = exampleOf({ "copy.ts": await copyOf(files) });
    const [before, after, { errors }] = await Promise.all([
      denoRunner.run(exampleOf(files), DEFAULT_LIMITS),
      denoRunner.run(copy, DEFAULT_LIMITS),
      checker.analyse(copy),
    ]);
    const text = copy.files["copy.ts"];
    equal(before.ending, "finished", markedText(before.output));
    equal(errors.length, 0, `${errors[0]?.message}\n${text}`);
    equal(markedText(after.output), markedText(before.output), text);
  });
}

const REFUSED = {
  "main.ts uses import()": {
    "main.ts": `await import("./a.ts");`,
    "a.ts": `console.log(1);`,
  },
  'main.ts uses the whole namespace "a" as a value': {
    "main.ts": `import * as a from "./a.ts"; console.log(a);`,
    "a.ts": `export const one = 1;`,
  },
  "a.ts uses import.meta": {
    "main.ts": `import "./a.ts";`,
    "a.ts": `if (import.meta.main) console.log(1);`,
  },
  "a.ts disposes of a resource when it ends": {
    "main.ts": `import "./a.ts";`,
    "a.ts": `using stack = new DisposableStack();`,
  },
  "a.ts starts with a directive for the whole file": {
    "main.ts": `import "./a.ts";`,
    "a.ts": `// @ts-nocheck\nconsole.log(1);`,
  },
  "a.ts is imported for its types, but its code would run": {
    "main.ts": `import type { A } from "./a.ts"; let a: A;`,
    "a.ts": `export class A { static { console.log(1); } }`,
  },
  "a.js is neither TypeScript source nor JSON": {
    "main.ts": `import "./a.js";`,
    "a.js": `console.log(1);`,
  },
  'main.ts takes "two" from a file that does not declare it': {
    "main.ts": `import { two } from "./a.ts"; console.log(two);`,
    "a.ts": `export const one = 1;`,
  },
  "there is a syntax error": {
    "main.ts": `import "./a.ts";`,
    "a.ts": `const = ;`,
  },
  "only TypeScript is inlined": {
    "main.js": `import "./a.js";`,
    "a.js": `console.log(1);`,
  },
};

for (const [reason, files] of Object.entries(REFUSED)) {
  Deno.test(`a copy names what else it needs when ${reason}`, async () => {
    const [[, text], [helper]] = Object.entries(files);
    equal(
      await copyOf(files),
      `// This file also needs:\n//   ${helper}\n// Not inlined, because ${reason}.\n\n${text}\n`,
    );
  });
}

Deno.test("a copy keeps comments and types, and loses marks and spare code", async () => {
  const copy = await copyOf({
    "examples/shop/main.ts": `// example: varies
// deno-lint-ignore-file no-var
import { withTax } from "./tax.ts";

// #region core
export const price: number = withTax(100); // in kroner
// #endregion
`,
    "examples/shop/tax.ts": `// Tax, as the shop charges it.

/** Not needed here. */
export const ZONES = new Map<string, number>();
const RATE = 0.25; // the standard rate

/** Nor is this. */
export function withoutTax(gross: number): number {
  return gross / (1 + RATE);
}

/** Adds the tax. */
export function withTax(net: number): number {
  // deno-lint-ignore no-extra-non-null-assertion
  return net * (1 + RATE);
}
`,
  });
  equal(
    copy.replace(/ -{10,}$/gm, ""),
    `// --- shop/tax.ts

// Tax, as the shop charges it.

const RATE = 0.25; // the standard rate

/** Adds the tax. */
function withTax(net: number): number {
  return net * (1 + RATE);
}

// --- shop/main.ts

export const price: number = withTax(100); // in kroner
`,
  );
});

Deno.test("a copy exports what the example does, and nothing else", async () => {
  const copy = await copyOf({
    "main.ts":
      `import { one } from "./a.ts"; export { two as pair, type Unit } from "./a.ts";
      export * from "./b.ts"; export const two = one + 10; export default 0;`,
    "a.ts": `export const one = 1, two = 2; export type Unit = 1;`,
    "b.ts": `export const three = 3; export const two = 22; export default 4;`,
  });
  const module = await importText(copy);
  equal(JSON.stringify(module), '{"default":0,"pair":2,"three":3,"two":11}');
  match(copy, /type Unit \};/);
});

Deno.test("a file with no helper is only rid of its marks", async () => {
  equal(
    await copyOf({ "a.py": "# example: varies\nprint(1)\n" }),
    "print(1)\n",
  );
  doesNotMatch(await copyOf({ "a.ts": 'import "node:os";\n' }), /\/\//);
});

Deno.test("a recipe's copy has above the recipe only what it needs to load", async () => {
  const copy = await copyOf({
    "examples/recipes/tag.ts":
      `import { Late, RULE, withSpellings } from "./shared/kit.ts";
export const tag = withSpellings({ rule: RULE, wrap() { return new Late().n; } });`,
    "examples/recipes/shared/kit.ts": `/** The rule. */
export const RULE = 1;
const SCALE = 10;
export class Late { n = SEEN.size; }
const SEEN = new Set([1, 2]);
export function withSpellings(it) { return { ...it, rule: it.rule * SCALE }; }`,
  });
  equal(
    copy.match(/The rule|(?<=^(?:export )?(?:const|class|function) )\w+/gm)
      .join(),
    "The rule,RULE,SCALE,tag,Late,SEEN,withSpellings",
  );
  const { tag } = await importText(copy);
  equal(`${tag.rule} ${tag.wrap()}`, "10 2");
});

Deno.test("a short form's copy has its comment, its code, one divider, then helpers in order of use", async () => {
  const copy = await copyOf({
    "examples/recipes/short/tag.ts": `// Tags.

import { last } from "./helpers/a.ts";
import { first } from "./helpers/b.ts";

export function tag(): number {
  return first() + last();
}
`,
    "examples/recipes/short/helpers/a.ts":
      "// About a.ts.\n\n/** Last. */\nexport function last(): number {\n  return 1;\n}\n",
    "examples/recipes/short/helpers/b.ts": `// About b.ts.
import { STEP } from "./c.ts";

export function spare(): void {}

export function first(): number {
  return STEP;
}
`,
    "examples/recipes/short/helpers/c.ts": "export const STEP = 2;\n",
  });
  equal(
    copy,
    `// Tags.

export function tag(): number {
  return first() + last();
}

// --- Helpers -----------------------------------------------------------------

function first(): number {
  return STEP;
}

const STEP = 2;

/** Last. */
function last(): number {
  return 1;
}
`,
  );
});

Deno.test("a short form's copy still loads when its helpers need each other's values", async () => {
  const helpers = {
    "examples/recipes/short/helpers/a.ts":
      `import { BASE, seen } from "./b.ts"; seen.push("a"); export const TWICE = BASE * 2;`,
    "examples/recipes/short/helpers/b.ts":
      `export const BASE = 2; export const seen = ["b"]; seen.push("b ran");`,
  };
  for (
    const [code, names] of [
      [
        "export function tag() { return [TWICE, ...seen]; }",
        "tag,Helpers,BASE,seen,TWICE",
      ],
      [
        "const all = [TWICE, ...seen]; export function tag() { return all; }",
        "BASE,seen,TWICE,all,tag",
      ],
    ]
  ) {
    const copy = await copyOf({
      "examples/recipes/short/tag.ts": `// Tags.
import { TWICE } from "./helpers/a.ts"; import { seen } from "./helpers/b.ts";
${code}`,
      ...helpers,
    });
    match(copy, /^\/\/ Tags\.\n/);
    equal(copy.match(/Helpers|(?<=(?:const|function) )\w+/g).join(), names);
    equal((await importText(copy)).tag().join(), "4,b,b ran,a");
  }
});

Deno.test("a helper may resolve a package, but not a path of its own", async () => {
  const resolving = (specifier) =>
    copyOf({
      "main.ts": `import "./lib/a.ts";`,
      "lib/a.ts": `console.log(import.meta.resolve("${specifier}"));`,
    });
  doesNotMatch(await resolving("@a/b/c.wasm"), /Not inlined/);
  match(await resolving("./c.wasm"), /Not inlined/);
});
