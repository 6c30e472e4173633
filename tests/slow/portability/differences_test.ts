// Real differences between compilers are found, and nothing else is taken for one.

import { deepEqual, equal, match } from "node:assert/strict";
import { bookOf, PORTABLE, STACKED, surveyOf } from "./support.ts";

const ALL_THREE =
  /Under tsc [\d.]+, esbuild [\d.]+ and Babel [\d.]+ it differs/;

const KNOWN_FAULTS = {
  "stacked field decorators": [STACKED, /^ +-23\n +\+50$/m],
  "access.has on a private method": [
    `class Safe {
      @((_: unknown, c: DecoratorContext) => console.log("has" in c.access))
      #open() {}
    }`,
    /^ +-false\n +\+true$/m,
  ],
  "addInitializer on a field": [
    `const greet = (_: unknown, c: DecoratorContext) =>
      void c.addInitializer(() => console.log("hello"));
    class Guest { @greet name = "Ada"; }
    new Guest();`,
    /^ +\+hello$/m,
  ],
};

for (const [name, [source, diff]] of Object.entries(KNOWN_FAULTS)) {
  Deno.test(`an undeclared difference fails with a diff: ${name}`, async () => {
    using book = bookOf({ "fault.ts": source });
    const { report, examples } = await surveyOf(book);
    match(report, /^examples\/fault\.ts: /);
    match(report, ALL_THREE);
    match(report, diff);
    deepEqual(examples, []);
  });
}

Deno.test("a compiler that refuses the file is a difference", async () => {
  using book = bookOf({
    "function.ts": `const same = <F>(fn: F): F => fn;
      @same function open() { console.log("open"); }
      open();`,
  });
  const { report } = await surveyOf(book);
  match(report, /Under esbuild [^]*Decorators are not valid here/);
  match(report, /Under Babel [^]*must be attached to a class/);
  match(report, /\+\[ended: exit, a compile error\]/);
});

Deno.test("only the compilers that differ are named", async () => {
  using book = bookOf({
    "name.ts": `let first: unknown;
      @((Class: any) => (first = Class, class extends Class {}))
      class Task { static isFirst() { return Task === first; } }
      console.log(Task.isFirst());`,
  });
  const { report } = await surveyOf(book);
  match(report, /Under tsc [\d.]+ and Babel [\d.]+ it differs from Deno/);
});

Deno.test("a declared difference passes, but not as agreement", async () => {
  using book = bookOf({ "a.ts": `// example: differs${STACKED}` });
  const { report, examples } = await surveyOf(book);
  equal(report, "");
  equal(examples[0].differing.length, 3);
});

Deno.test("a differs header fails once all four agree", async () => {
  using book = bookOf({ "a.ts": `// example: differs${PORTABLE}` });
  const { report } = await surveyOf(book);
  match(report, /^examples\/a\.ts:1: The header says "differs", but .* agree/);
});

Deno.test("the stream and the ending count, not only the text", async () => {
  const value = STACKED.replace("console.log", "const value = ");
  using book = bookOf({
    "stream.ts": `${value} console[value === 23 ? "log" : "error"]("same");`,
    "ending.ts": `${value} if (value !== 23) Deno.exit(3);`,
    "message.ts": `// example: throws${value} throw new Error(String(value));`,
    "prose.ts": `${value} console.log("Lunch\\n    at " + value + " past");`,
  });
  const { report, counts } = await surveyOf(book);
  match(report, /-same\n +\+\[stderr\] same/);
  match(report, /\+\[ended: exit, code 3\]/);
  match(report, /\+\[stderr\] error: Uncaught .*Error: 50/);
  match(report, /\+ +at 50 past/);
  equal(counts.failed, 4);
});

Deno.test("traces, paths, times and formatting are not blamed on a compiler", async () => {
  const thrower =
    `const pass = (m: any) => function (this: any) { return m.call(this); };
    class Pump { @pass start() { [1].map(() => { throw new RangeError("dry"); }); } }`;
  using book = bookOf({
    "uncaught.ts": `// example: throws\n${thrower}\nnew Pump().start();`,
    "logged.ts": `${thrower}
      try { new Pump().start(); } catch (cause) {
        console.log([Object.assign(new Error("stopped", { cause }), { code: 7 })]);
      }`,
    "formats.ts": `class Point { x = 1; }
      console.log(new Point(), new Map([[1, [2n]]]), Point, import.meta.url);
      console.table([{ a: 1 }]);`,
    "varies.ts": "// example: varies\nconsole.log(Math.random());",
    "legacy.ts": `// example: legacy
      const show = (...args: unknown[]) => console.log(args.length, args[1]);
      class Door { @show width = 1; @show open() {} }`,
  });
  const { report, examples } = await surveyOf(book);
  equal(report, "");
  equal(examples.length, 5);
});

Deno.test("imported files are compiled too, however they are named", async () => {
  using book = bookOf({
    "café main.ts": `import "./twin.js";
      import { a } from "./twin.ts";
      import data from "./data.json" with { type: "json" };
      export * from "./deep/b.mts";
      console.log(a, data, "./twin.ts");
      await import("./deep/two%20words.ts");`,
  }, {
    "examples/twin.js": 'console.log("js");',
    "examples/twin.ts": "export const a: number = 1;",
    "examples/data.json": "[1]",
    "examples/deep/b.mts": "export const b: number = 2;",
    "examples/deep/two words.ts": STACKED,
  });
  const { report, counts } = await surveyOf(book);
  match(report, /^ +js\n +1 \[ 1 \] \.\/twin\.ts\n +-23\n +\+50$/m);
  equal(counts.failed, 1);
});

Deno.test("an example that fails on Deno is reported, not compared", async () => {
  using book = bookOf({ "a.ts": 'throw new Error("everywhere");' });
  const { report, examples } = await surveyOf(book);
  match(report, /ended with an uncaught error/);
  deepEqual(examples, []);
});

Deno.test("a compiled example is held to the same limits", async () => {
  const value = STACKED.replace("console.log", "const value = ");
  using book = bookOf({
    "flood.ts": `// example: differs${value}
      while (value !== 23) console.log("x".repeat(1e5));`,
    "files.ts": `${value} if (value !== 23) Deno.readDirSync(".");`,
  });
  const { report } = await surveyOf(book);
  match(report, /flood\.ts: Under tsc [\d.]+: The example printed more than/);
  match(report, /\+\[ended: denied, read access/);
});
