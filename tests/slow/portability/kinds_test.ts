// Examples with packages, emitted types or tests, and how a page groups them.

import { deepEqual, equal, match } from "node:assert/strict";
import { outcomeOf } from "../../support/book.ts";
import { bookOf, STACKED, surveyOf } from "./support.ts";

const EMITS = `
Object.assign(Reflect, {
  metadata: (_key: string, type: { name: string }) => () => console.log(type.name),
});
function column(_prototype: object, _key: string) {}
export class Order { @column total: number = 0; }
`;

Deno.test("a compiler that lacks a feature is left out, and named", async () => {
  using book = bookOf({
    "emits.ts": `// example: legacy, metadata${EMITS}`,
    "lesson.ts": `// example: legacy, metadata, differs${EMITS}`,
    "parameter.ts": '// example: legacy\nimport "./till.ts";',
  }, {
    "examples/till.ts": `const at = (_p: object, _k: string, i: number) =>
      console.log(i);
    export class Till { add(@at _cents: number) {} }`,
  });
  const { code, stdout, stderr } = await outcomeOf(
    book.start("portability", "--timeout", "120"),
  );
  equal(code, 0, stderr);
  match(
    stdout,
    /^Compared \(1\) without esbuild and Babel, for want of emitted types\n {2}examples\/emits\.ts/m,
  );
  match(
    stdout,
    /^Compared \(1\) without Babel, for want of parameter decorators\n {2}examples\/parameter\.ts/m,
  );
  match(stdout, /lesson\.ts: esbuild .*, Babel /);
});

Deno.test("packages and test reports are compared like any output", async () => {
  const failing = `// example: test, throws
import { test } from "node:test";
type Erased = { lines: "that move the test" };
test("it fails", () => {
  throw new RangeError("too much" as string);
});
Deno.test("so does this", () => {
  throw new RangeError("far too much" as string);
});`;
  using book = bookOf({
    "package.ts": `import pLimit from "npm:p-limit@3.1.0";
      console.log(await pLimit(1)(() => 21));`,
    "failing.ts": failing,
    "unlike.ts": `// example: test\nDeno.test("stack", () => {${STACKED}});`,
  });
  const { report, examples, notApplicable } = await surveyOf(book);
  deepEqual(
    report.match(/^examples\/\w+\.ts/gm),
    ["examples/unlike.ts"],
    report,
  );
  deepEqual(
    [...examples, ...notApplicable].map(({ path }) => path),
    ["examples/package.ts", "examples/failing.ts"],
  );
});

Deno.test("a page groups the compilers that the command finds alike", async () => {
  using book = bookOf({
    // Each compiler's error has other frames, and quotes another line.
    "a.ts": `// example: throws, differs${STACKED}throw new Error("the end");`,
  });
  const { code, stderr } = await book.build("--timeout", "120");
  equal(code, 0, stderr);
  const [{ differing }] = (await surveyOf(book)).examples;
  equal(differing.length, 3);
  equal(book.read("_site/index.html").match(/Error: the end/g).length, 2);
});
