// The same programs on Deno and in the editor.

import assert from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../../engine/base/limits.ts";
import { denoRunner } from "../../../engine/run/deno.ts";
import { markedText } from "../../../engine/run/output.ts";
import { BOOK as book, Editor, TOTAL } from "./editor_support.ts";
import { browserTest } from "./support.ts";

const PROGRAMS = {
  values: String.raw`
    class Cart { items = ["tea"]; #secret = 1; get size() { return 1; } }
    class Basket extends Cart { static made = 0; }
    const loop = { loop: {} };
    loop.loop = loop;
    console.log("text", 1n, -0, null, undefined, Symbol("id"), /a/g);
    console.log(["a", "it's", 'say "hi"', "a\nb", "'\"", "'\"\x60", "\\"]);
    console.log({ "a-b": 1, 2: 3, [Symbol("s")]: 4, get g() { return 1; } });
    console.log(new Cart(), Cart, Basket, loop, Object.create(null));
    console.log(() => {}, async function load() {}, function* count() {});
    console.log(Object.assign(function pay() {}, { calls: 2 }));
    console.log(new Map([["a", { b: 1 }]]), new Set(["a"]), new WeakMap());
    console.log({ a: { b: { c: { d: { e: { f: 1 } } } } } }, new Date(0));
    console.log(Array.from({ length: 120 }, (_, i) => i), new Uint8Array(2));
    console.log({ a: "a".repeat(30), b: "b".repeat(25) });
    console.log({ a: "a".repeat(30), b: "b".repeat(27) });`,
  promises: `
    const failed = Promise.reject("no");
    failed.catch(() => {});
    const soon = Promise.resolve().then(() => "soon");
    console.log(Promise.resolve({ a: "b" }), [soon], failed);
    console.log("in order");
    await soon;
    console.log(soon);`,
  formats: `
    console.log("%s %d %i %f", { a: 1 }, "4.5", 4.5, "1.5x");
    console.log("%o %O %j %c|%%", { a: "b" }, [1], { a: 1 }, "", "rest", ["a"]);
    console.log("%d %s", 1n);
    console.log("%%");
    console.log();`,
  tables: `
    console.table([{ a: 1, b: "x", f: 1.5 }, { a: 22, c: [1, 2], f: 10.25 }]);
    console.table([1, "a", { b: null }]);
    console.table(new Map([["a", { x: 1 }], ["b", 2]]));
    console.table(new Set(["a"]));
    console.table({ r: { x: 1, y: { a: { b: 1 } }, z: 0 }, s: {} }, ["y", "x"]);
    console.table([[1, 2], [3, 4]]);
    console.table([{ 日本: "語" }, { pay() {} }]);
    console.table([]);
    console.table("text");`,
  "groups and the rest": String.raw`
    console.group("order", 1);
    console.log("a\nb");
    console.error("late");
    console.group();
    console.table([1]);
    console.groupEnd();
    console.groupEnd();
    console.warn("careful");
    console.count();
    console.count();
    console.assert(false, "sum is %d", 3);
    console.assert(true);
    console.dir({ a: { b: 1 } }, { depth: 0 });
    console.timeEnd("none");`,
  errors: `
    function pay() {
      throw new RangeError("Too much.", { cause: new Error("Empty.") });
    }
    console.log(Object.assign(new Error("Shown."), { code: "E1" }));
    pay();`,
  "a module Worker": `
    const script = "export {}; onmessage = ({ data }) => postMessage(data * 2);";
    const blob = new Blob([script], { type: "text/javascript" });
    const worker = new Worker(URL.createObjectURL(blob), { type: "module" });
    worker.onmessage = ({ data }) => {
      console.log(data);
      if (data === 4) worker.terminate();
    };
    worker.postMessage(1);
    worker.postMessage(2);`,
  "a thrown string": 'throw "No.";',
};

browserTest("the editor prints as Deno does", async ({ open }, t) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  const path = `examples/${TOTAL}`;
  for (const [name, text] of Object.entries(PROGRAMS)) {
    await t.step(name, async () => {
      const { output } = await denoRunner.run(
        { path, language: "ts", words: [], files: { [path]: text } },
        { ...DEFAULT_LIMITS, seconds: 60 },
      );
      assert.equal((await editor.run(text)).output, markedText(output));
    });
  }
}, { book });
