// What the stepper says when a recorded run and a plain run differ.

import { equal, match } from "node:assert/strict";
import { findDifference } from "../../browser/stepper/difference.ts";

const run = (text, ending = { kind: "finished" }) => ({
  chunks: [{ stream: "stdout", text }],
  ending,
});
const uncaught = (name, message) =>
  run("", { kind: "uncaught", error: { name, message } });
const said = (recorded, plain, source = "") =>
  findDifference(recorded, plain, [source])?.join("");

Deno.test("the first line that differs is quoted from both runs", () => {
  match(
    said(run("go\nslow\nfast\n"), run("go\nfast\nslow\n")),
    /^Run prints fast where this run prints slow\. .* reorder timers/,
  );
  match(said(run("1\n"), run("1\n2\n")), /prints 2 where .* prints nothing/);
  match(said(run("1\n"), run("2\n")), /prints 2 where .* prints 1/);
});

Deno.test("times and stack traces are no difference, but their order is", () => {
  const clock = "performance.now()";
  equal(said(run("took 9 ms\n"), run("took 10.5 ms\n"), clock), undefined);
  match(said(run("1\n2\n"), run("2\n1\n"), clock), /^Run prints 2/);
  equal(said(run("Error\n    at f (a.ts:1:2)\n"), run("Error\n")), undefined);
});

Deno.test("a program that uses random values is not blamed on recording alone", () => {
  match(said(run("heads\n"), run("tails\n"), "Math.random()"), /random values/);
});

Deno.test("running out of stack is a difference only if Run does not", () => {
  for (
    const overflow of [
      uncaught("RangeError", "Maximum call stack size exceeded"),
      uncaught("InternalError", "too much recursion"),
    ]
  ) {
    match(said(overflow, run("")), /ran out of stack\. Run does not/);
    equal(said(overflow, overflow), undefined);
  }
});

Deno.test("another ending is a difference, and a time limit in both is none", () => {
  const failed = uncaught("TimeoutError", "Too slow.");
  match(said(failed, run("")), /^Run finishes, and this run does not/);
  match(said(run(""), failed), /^Run ends with an uncaught TimeoutError/);
  const timeout = { kind: "timeout" };
  equal(said(run("1\n", timeout), run("1\n2\n", timeout)), undefined);
});

Deno.test("a function's printed source is named as the cause", () => {
  match(
    said(run("f() { __unwrapped.call(); }\n"), run("f() { }\n")),
    /^The program prints a function's source/,
  );
});
