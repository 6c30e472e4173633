// What a reader is told about each way that an attempt can go wrong.

import { doesNotMatch, equal, match } from "node:assert/strict";
import { judgeAttempt } from "../../cli/exercise/attempt.ts";
import { readExercises } from "../../cli/exercise/exercises.ts";
import { DEFAULT_LIMITS } from "../../engine/base/limits.ts";
import { ProblemError } from "../../engine/base/problem.ts";
import { Checker } from "../../engine/check/checker.ts";
import { Root } from "../../engine/files/root.ts";
import { PROJECT } from "../support/inventory.ts";

const root = new Root(PROJECT);
const exercise = readExercises(root).find(({ name }) =>
  name === "running_average"
);
const SOLUTION = root.text(exercise.files.solution);
const checker = new Checker({ hovers: false });
Deno.test.afterAll(() => checker.close());

async function judge(text, limits = {}) {
  const attempt = {
    path: "my try.ts",
    language: "ts",
    words: [],
    files: { "my try.ts": text },
  };
  const { passed, output, problems } = await judgeAttempt(
    root,
    exercise,
    attempt,
    {
      checker,
      prefix: "work/",
      limits: { ...DEFAULT_LIMITS, ...limits },
    },
  );
  return {
    passed,
    report: `${output}\n${new ProblemError(...problems).message}`,
  };
}

const FAILURES = {
  "a wrong answer gets the checks' advice": [
    root.text(exercise.files.starter),
    /Expected 15 but got 20\.[^]*\n1 of 4 checks pass so far\.\n$/,
  ],
  "a type error points at the reader's line": [
    `\nconst n: number = "1";\n${SOLUTION}`,
    /^work\/my try\.ts:2: The type check failed\.\n +TS2322/m,
  ],
  "a header does not excuse a type error": [
    `// example: type-error\nconst n: number = "1";\n${SOLUTION}`,
    /my try\.ts:2: The type check failed/,
  ],
  "a missing export is blamed on the reader's file": [
    SOLUTION.replace("export ", ""),
    /^work\/my try\.ts: The checks need your file to export `makeAverage`[^]*'work\/my try\.ts' has no exported member 'makeAverage'/m,
  ],
  "a type that the checks cannot use is blamed on its export": [
    "export const makeAverage = () => 0;",
    /^work\/my try\.ts: The type of `makeAverage` does not allow a use/m,
  ],
  "an error while loading shows the reader's line": [
    `\n\nif (Date.now()) throw new Error("Not yet");\n${SOLUTION}`,
    /Error: Not yet[^]*at work\/my try\.ts:3:[^]*outside any check/,
  ],
  "an early exit is no pass, whatever it printed": [
    `console.log("All 4 checks pass.");\nif (Date.now()) Deno.exit(0);\n${SOLUTION}`,
    /ended before the checks did/,
  ],
  "an exit code of 0 does not hide failed checks": [
    `addEventListener("error", (e) => e.preventDefault());
     addEventListener("unhandledrejection", (e) => e.preventDefault());
     ${root.text(exercise.files.starter)}`,
    /✗ it remembers earlier readings/,
  ],
  "an error after the last check is no pass": [
    `setTimeout(() => { throw new Error("Late"); }, 20);\n${SOLUTION}`,
    /Error: Late/,
  ],
  "a promise that never settles is named": [
    `await new Promise(() => {});\n${SOLUTION}`,
    /promise that never settled/,
  ],
  "an attempt has no permissions": [
    `Deno.env.get("HOME");\n${SOLUTION}`,
    /asked for env access to "HOME"/,
  ],
  "an endless loop is stopped": [
    `while (Date.now());\n${SOLUTION}`,
    /stopped after 0\.5 s/,
    { seconds: 0.5 },
  ],
  "a flood is stopped, and cut short": [
    `while (Date.now()) console.log("again");\n${SOLUTION}`,
    /^\(\d+ earlier lines are not shown\)[^]{0,2000}printed more than 256 KiB/,
    { outputBytes: 256 * 1024 },
  ],
};

for (const [name, [text, expected, limits]] of Object.entries(FAILURES)) {
  Deno.test(name, async () => {
    const { passed, report } = await judge(text, limits);
    equal(passed, false);
    match(report, expected);
    doesNotMatch(report, /solution\.ts|reader-files|ChecksFailed|checks ended/);
  });
}

Deno.test("a right answer passes, and its own prints are shown", async () => {
  const { passed, report } = await judge(`console.log("loaded");\n${SOLUTION}`);
  equal(passed, true);
  match(report, /^loaded\n(✓ .*\n)+All 4 checks pass\.\n$/);
});
