// Getting to the point: the longer moves, hidden helpers, and exercises.

import { deepEqual, equal, ok } from "node:assert/strict";
import { MAX_UNRECORDED_STEPS } from "../../browser/stepper/recorder/tape.ts";
import { MAX_STEPS } from "../../browser/stepper/recording.ts";
import {
  nextPhase,
  opening,
  reachableLines,
  runToLine,
  stepOut,
  stepOver,
} from "../../browser/stepper/timeline/moves.ts";
import { follow } from "./follow.ts";
import { record } from "./support.ts";

const SHOP = `const twice = (fn) => () => {
    const half = fn();
    return 2 * half;
  };
  class Shop { @twice price() { return 5; } }
  const first = new Shop().price();
  const second = new Shop().price();`;

/** The sentences of the steps that a move leads to, up to the last step. */
function walk({ timeline, sentences }, move, at = 0) {
  const next = move(timeline, at);
  return next === at
    ? []
    : [sentences[next], ...walk({ timeline, sentences }, move, next)];
}

Deno.test("step over stays in a call, and then goes on in its caller", async () => {
  const shop = await follow(SHOP);
  deepEqual(walk(shop, stepOver), [
    "twice holds a function.",
    "The class Shop is defined.",
    "first is 10.",
    "second is 10.",
    "Finished.",
  ]);
  deepEqual(walk(shop, stepOver, shop.at("@twice is called")).slice(0, 3), [
    "half is 5.",
    "wrapper from @twice returns 10.",
    "first is 10.",
  ]);
});

Deno.test("step over waits for an await", async () => {
  const run = await follow(`async function load() { await 1; }
    load();
    console.log("meanwhile");`);
  equal(
    walk(run, stepOver, run.at("load awaits"))[0],
    "load carries on with 1.",
  );
});

Deno.test("step out goes to the caller, as far as the top level", async () => {
  const shop = await follow(SHOP);
  deepEqual(walk(shop, stepOut, shop.at("Shop.price is called")), [
    "half is 5.",
    "first is 10.",
  ]);
});

Deno.test("next phase goes to decoration time, call time and the end", async () => {
  deepEqual(walk(await follow(SHOP), nextPhase), [
    "@twice is evaluated, to get the decorator for Shop.price.",
    "wrapper from @twice is called. It can use scope 1, where it was made.",
    "Finished.",
  ]);
});

Deno.test("run to a line finds its next step, and then starts over", async () => {
  const { timeline, steps } = await follow(SHOP);
  const toLine = (at) => runToLine(timeline, at, "main.ts", 2);
  const first = toLine(0);
  deepEqual([steps[first], steps[toLine(first)]], [
    "statement: wrapper from @twice 2 < main.ts 6",
    "statement: wrapper from @twice 2 < main.ts 7",
  ]);
  equal(toLine(toLine(first)), first);
  ok(!reachableLines(timeline, "main.ts").has(4));
});

Deno.test("a recipe's helpers have no steps unless they are asked for", async () => {
  const source = `import { guard } from "./recipes/shared/guard.ts";
    const ring = guard(function bell() {});
    ring();`;
  const files = {
    "recipes/shared/guard.ts": `const run = (fn) => fn();
      export function guard(fn) {
        for (let i = 0; i < ${2 * MAX_STEPS}; i++);
        return () => run(fn);
      }`,
  };
  const { steps, boxes, picture } = await follow(source, { files });
  deepEqual(steps.slice(1, -1), [
    "statement: main.ts 2",
    "call: bell 2 < run 1 < wrapper from guard 4 < main.ts 3",
    "return undefined: bell 2 < run 1 < wrapper from guard 4 < main.ts 3",
    "statement undefined: main.ts 3",
  ]);
  deepEqual(boxes(2).map((box) => box.split(" ")[0]), ["main.ts", "bell"]);
  equal(picture(2), "ring → wrapper from guard ▷ → bell ▶");

  const short = {
    "recipes/shared/guard.ts": "export const guard = (fn) => fn;",
  };
  const shown = await follow(source, { files: short, showsHelpers: true });
  ok(shown.steps.includes("call: guard 1 < main.ts 2"));
});

Deno.test("a short form has steps, and its helpers have none", async () => {
  const { steps } = await follow(
    'import { tag } from "./recipes/short/tag.ts"; tag();',
    {
      files: {
        "recipes/short/tag.ts":
          'import { keep } from "./recipes/short/helpers/keep.ts"; export function tag() { keep(); }',
        "recipes/short/helpers/keep.ts": "export function keep() {}",
      },
    },
  );
  deepEqual(steps.filter((step) => step.startsWith("call")), [
    "call: tag 1 < main.ts 1",
  ]);
});

function exercise(attempt, checks) {
  const harness = new URL("../../examples/exercises/check.ts", import.meta.url);
  return follow(attempt, {
    entry: "exercises/double/checks.ts",
    files: {
      "exercises/check.ts": Deno.readTextFileSync(harness),
      "exercises/double/checks.ts":
        `import { printed, runChecks, same } from "./exercises/check.ts";
        import { double } from "./main.ts";
        await runChecks({ ${checks} });`,
    },
  });
}

Deno.test("the harness's silent reruns of a check have no steps", async () => {
  const { sentences } = await exercise(
    "export const double = (n) => console.log(n);",
    'quiet: async () => same(await printed(() => double(1)), [], "Hush.")',
  );
  equal(sentences.filter((text) => text.includes("is called")).length, 1);
});

Deno.test("a wrapper of the harness's own is not in the picture", async () => {
  const { pictures } = await exercise(
    "export const double = (n) => n;",
    "timed: ((check) => () => check())(() => double(1))",
  );
  deepEqual(pictures, []);
});

Deno.test("a failed exercise opens at the failing check's call", async () => {
  const { timeline, sentences } = await exercise(
    "export const double = (n) => n;",
    `"zero stays zero": () => same(double(0), 0, "Add nothing."),
    "four becomes eight": () => same(double(4), 8, "Multiply."),`,
  );
  deepEqual(sentences.slice(0, -1), [
    "double holds a function.",
    "double is called with n = 0.",
    "double returns 0.",
    "double is called with n = 4.",
    "double returns 4.",
  ]);
  equal(opening(timeline), 3);
  deepEqual(timeline.checks.slice(0, 4).map((check) => check?.passed), [
    undefined,
    true,
    true,
    false,
  ]);
  equal(timeline.checks[3].name, "four becomes eight");
  equal(timeline.checks[3].reason, "Expected 8 but got 4.\nMultiply.");
});

const fibonacci = (n) =>
  `function count(fn) { let calls = 0; return function (x) { calls++; return fn.call(this, x); }; }
  class Maths { @count fib(n) { return n < 2 ? n : this.fib(n - 1) + this.fib(n - 2); } }
  console.log(new Maths().fib(${n}));`;

Deno.test("fib(10) under a decorator is recorded up to its output", async () => {
  const { sentences } = await follow(fibonacci(10));
  deepEqual(sentences.slice(-2), ["The program prints 55.", "Finished."]);
});

Deno.test("a program runs on when the recording is full, up to a limit", async () => {
  const loop = (turns) =>
    `for (let i = 0; i < ${turns}; i++);\nconsole.log("done");`;
  const { recording, sentences, timeline } = await follow(loop(2 * MAX_STEPS));
  deepEqual([recording.steps.length, recording.full], [MAX_STEPS, 0]);
  equal(
    sentences.at(-1),
    "The program ran on after the 3,000 steps that a recording holds. Finished.",
  );
  equal(timeline.steps.at(-1).printed, 1);
  equal((await record(loop(2 * MAX_UNRECORDED_STEPS))).full, 1);
});
