// Programs on which another compiler setup could disagree with `deno check`.

/** What the cases may import. */
export const SHARED = {
  "data.json": '{ "price": 3 }\n',
  "other.json": "{}",
  "note.txt": "hi",
  "lib.ts": "export type Cents = number;\nexport const price = 3;\n",
  "lib.mts": "export const price = 3;\n",
  "common.cts": "const price = 3;\nexport = { price };\n",
  "common.cjs": "exports.price = 3;\n",
  "loose.js": "export const price = 3;\nprice.no();\n",
  "checked.js": "// @ts-check\nexport const price = 3;\nprice.no();\n",
  "typed.js":
    '// @ts-self-types="./typed.d.ts"\nexport const price = JSON.parse("3");\n',
  "untyped.js": 'export const price = JSON.parse("3");\n',
  "typed.d.ts": "export const price: number;\n",
  "view.tsx":
    'import { price } from "./lib.ts";\nexport const label: string = `${price}`;\n',
  "wrong.tsx": "export const label: string = 3;\n",
  "ambient.d.ts": "declare const VERSION: string;\n",
};

export const ACCEPTED = {
  export_assignment: "export = 3;",
  json_bare: 'import data from "./other.json"; data;',
  json:
    'import data from "./data.json" with { type: "json" }; data.price.toFixed();',
  json_later:
    '(await import("./data.json", { with: { type: "json" } })).default.price.toFixed();',
  text: 'import note from "./note.txt" with { type: "text" }; note.trim();',
  text_of_code:
    'import code from "./lib.ts" with { type: "text" }; code.trim();',
  text_later:
    '(await import("./note.txt", { with: { type: "text" } })).default.trim();',
  mts: 'import { price } from "./lib.mts"; price.toFixed();',
  cts: 'import common from "./common.cts"; common.price.toFixed();',
  cjs: 'import common from "./common.cjs"; common.price;',
  tsx: 'import { label } from "./view.tsx"; label.trim();',
  loose_js: 'import { price } from "./loose.js"; price.toFixed();',
  query: 'import { price } from "./lib.ts?again"; price.toFixed();',
  data_url: 'import price from "data:text/javascript,export default 3"; price;',
  declarations:
    'import type { price } from "./typed.d.ts"; let a: typeof price;',
  reference_path: '/// <reference path="./ambient.d.ts" />\nVERSION.trim();',
  reference_types: '/// <reference types="./ambient.d.ts" />\nVERSION.trim();',
  reference_deno: '/// <reference lib="deno.ns" />\nDeno.pid;',
  node_module: 'import { join } from "node:path"; join("a").trim();',
  node_bare: 'import { join } from "path"; join("a").trim();',
  node_require: 'import path = require("node:path"); path.join("a");',
  node_destructured: "const { pid } = process; pid.toFixed();",
  node_typeof: "type P = typeof process; const g = globalThis; g.Buffer;",
  node_dirname: "const folder: string = __dirname;",
  node_error: "const { captureStackTrace } = Error; captureStackTrace({});",
  node_timer:
    "setTimeout(() => {}).unref(); clearImmediate(setImmediate(() => {}));",
  meta:
    "import.meta.main; import.meta.dirname?.trim(); import.meta.resolve('a');",
  modern:
    "using a = null; Temporal.Now.instant(); new Map().getOrInsert(1, 2); Symbol.metadata;",
  unstable: "const open = Deno.openKv;",
  web:
    "new URLPattern({}); structuredClone(1); new BroadcastChannel('a'); localStorage;",
  enums:
    "enum A { a } namespace B { export const b = A.a; } const enum C { c }",
  shadows_a_global:
    "const name = 1; const event = name; const process = event;",
  unused: "function f(a: number) { const b = 1; }",
};

export const REFUSED = {
  json_named:
    'import { price } from "./data.json" with { type: "json" }; price;',
  unknown_node: 'import { a } from "node:absent"; a;',
  node_console: "new console.Console({} as never);",
  text_type:
    'import note from "./note.txt" with { type: "text" }; note.toFixed();',
  checked_js: 'import "./checked.js";',
  self_types: 'import { price } from "./typed.js"; price.trim();',
  ts_types:
    '// @ts-types="./typed.d.ts"\nimport { price } from "./untyped.js"; price.trim();',
  tsx_error: 'import "./wrong.tsx";',
  no_extension: 'import { price } from "./lib"; price;',
  js_for_ts: 'import { price } from "./lib.js"; price;',
  unknown_name: 'import { z } from "zod"; z;',
  reexported_type: 'export { Cents } from "./lib.ts";',
  no_default: 'import lib from "./lib.ts"; lib;',
  timer_number: "const id: number = setTimeout(() => {});",
  node_misuse: "const { pid } = process; pid.trim();",
  node_expected: "// @ts-expect-error\nconst { pid } = process;",
  no_document: "document.title;",
  no_ambient: "VERSION.trim();",
  override: "class A { a() {} } class B extends A { a() {} }",
  implicit_any: "function f(a) { return a; }",
  caught: "try {} catch (error) { error.message; }",
  field_order: "class A { b = this.a; constructor(readonly a: number) {} }",
  parameter_decorator: "class A { m(@((..._: unknown[]) => {}) a: number) {} }",
};
