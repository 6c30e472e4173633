import { deepEqual, equal, match } from "node:assert/strict";
import { outcomeOf } from "../../support/book.ts";
import { bookOf, PORTABLE, STACKED, surveyOf } from "./support.ts";

Deno.test("the command lists and counts what does not apply", async () => {
  using book = bookOf({
    "agrees.ts": `// Deno.exit is only mentioned here.${PORTABLE}`,
    "differs.ts": `// example: differs${STACKED}`,
    "typo.ts": '// example: type-error\nconst n: number = "1";',
    "speed.ts": "// example: benchmark\nconsole.log(performance.now());",
    "api.ts": "console.log(Deno.inspect([1]));",
  }, {
    "docs/more.md": "[!source](../examples/server.ts)\n",
    "examples/server.ts": "while (true);",
  });
  const { code, stdout, stderr } = await outcomeOf(
    book.start("portability", "--timeout", "120"),
  );
  equal(code, 0, stderr);
  match(stderr, /Comparing compilers: 1\/3/);
  match(stdout, /Not applicable \(1\), type-error.*\n {2}examples\/typo\.ts/);
  match(stdout, /Not applicable \(1\), benchmark.*\n {2}examples\/speed\.ts/);
  match(stdout, /Not applicable \(1\), Deno APIs.*\n {2}examples\/api\.ts/);
  match(stdout, /Not applicable \(1\), source only.*\n {2}examples\/server/);
  match(stdout, /Compilers: Deno .*, tsc 6\..*, esbuild 0\..*, Babel 7\./);
  match(
    stdout,
    /^1 example and 0 standalone recipes agree, 1 declared to differ, 4 not applicable, 0 failed/m,
  );
});

Deno.test("the command reports every failure, and exits with 1", async () => {
  using book = bookOf({
    "undeclared.ts": STACKED,
    "stale.ts": `// example: differs${PORTABLE}`,
    "unrun.ts": "// example: type-error, differs\nmissing();",
  }, { "docs/more.md": "[!example](../examples/gone.ts)\n" });
  const { code, stderr } = await outcomeOf(
    book.start("portability", "--timeout", "120"),
  );
  equal(code, 1);
  match(stderr, /undeclared\.ts: Under tsc/);
  match(stderr, /stale\.ts:1: .* all agree/);
  match(stderr, /unrun\.ts:1: .* no run can show that/);
  match(stderr, /gone\.ts: There is no such file/);
  match(stderr, /4 problems\./);
});

Deno.test("exercise checks and files in no chapter are compared too", async () => {
  using book = bookOf({}, {
    "docs/more.md": "[!exercise](../examples/exercises/sum/starter.ts)\n",
    "examples/exercises/sum/starter.ts": "throw new Error();",
    "examples/exercises/sum/solution.ts": STACKED,
    "examples/exercises/sum/checks.ts": 'import "./solution.ts";',
    "examples/draft.ts": STACKED,
  });
  const { report, counts } = await surveyOf(book);
  match(report, /^examples\/exercises\/sum\/checks\.ts: Under/m);
  match(report, /^examples\/draft\.ts: Under/m);
  equal(counts.run, 2);
});

Deno.test("passes are cached by content, and old entries pruned", async () => {
  using book = bookOf({ "a.ts": 'import "./helper.ts";', "b.ts": PORTABLE }, {
    "examples/helper.ts": PORTABLE,
  });
  const entries = () => Object.keys(book.snapshot("_cache/portability")).length;
  const counts = async () => (await surveyOf(book)).counts;

  deepEqual(await counts(), { run: 2, cached: 0, failed: 0 });
  deepEqual(await counts(), { run: 0, cached: 2, failed: 0 });
  equal(entries(), 2);

  book.write({ "examples/helper.ts": STACKED });
  deepEqual(await counts(), { run: 1, cached: 1, failed: 1 });
  deepEqual(await counts(), { run: 1, cached: 1, failed: 1 });
  equal(entries(), 1);
});
