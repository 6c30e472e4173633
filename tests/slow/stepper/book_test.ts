// Every editable example, compiled as in the editor and run on Deno, with the
// recorder and without it. The exercises' checks run on their solutions. The
// output must be the same, and each `@` must have its steps, in the true order.

import { deepEqual, equal, ok } from "node:assert/strict";
import { posix } from "node:path";
import { isHelper } from "../../../browser/stepper/helpers.ts";
import { DEFAULT_LIMITS } from "../../../engine/base/limits.ts";
import { comparable } from "../../../engine/portability/comparable.ts";
import { compileExample } from "../../../engine/portability/compile.ts";
import { denoRunner } from "../../../engine/run/deno.ts";
import { recordOf } from "../../support/inventory.ts";
import {
  editable,
  examples,
  needingDownloads,
} from "../browser/editor_sweep.ts";
import { compile } from "../../stepper/support.ts";
import { decoratorsIn, MARK, splitMarks, watched, WATCHER } from "./watched.ts";

const LIMITS = { ...DEFAULT_LIMITS, seconds: 60 };
const WORDS = {
  standard: [],
  legacy: ["legacy"],
  metadata: ["legacy", "metadata"],
};

/** It also words every step, so no steps, or one without words, is an error. */
const start = (entry) => `
  import { installRecorder } from "./browser/stepper/recorder.js";
  import { MAX_STEPS } from "./browser/stepper/recording.js";
  import { Timeline } from "./browser/stepper/timeline.js";
  import { situate } from "./browser/stepper/wording/labels.js";
  import { narrate } from "./browser/stepper/wording/narration.js";
  ${MARK}
  const recording = { steps: [], chunks: [], ending: { summary: "" } };
  installRecorder({
    entry: "${entry}",
    printed: () => 0,
    step(step) {
      const [{ file, line, decorator }] = step.stack;
      if (decorator && /^(evaluate|apply|applied)$/.test(step.event)) {
        mark(step.event, [file, line, decorator.column].join(":"));
      }
      if (recording.steps.push(step) === MAX_STEPS) mark("full", "");
    },
    full() {},
  });
  addEventListener("unload", () => {
    const timeline = new Timeline(recording);
    timeline.steps.forEach((_, at) => narrate(timeline, at) + situate(timeline, at) + timeline.replacementAt(at));
  });`;

const runnable = [...editable, ...needingDownloads].filter((example) =>
  example.language !== "py" && !example.words.includes("type-error")
);

const compiler = (name) => ({
  name,
  version: "",
  compile({ path, text, decorators }) {
    // The `@`s of a helper file have no steps.
    const source = name === "watched" && !isHelper(path)
      ? watched(path, text, decorators !== "standard")
      : text;
    const code = compile(path, source, WORDS[decorators], name === "recorded");
    return Promise.resolve(code);
  },
});

const stepper = {};
for (
  const name of ["recorder", "timeline", "wording/labels", "wording/narration"]
) {
  const source = examples.load(`browser/stepper/${name}.ts`);
  Object.assign(
    stepper,
    (await compileExample(compiler("plain"), source)).files,
  );
}

async function run(example, how: "plain" | "recorded" | "watched") {
  const program = await compileExample(compiler(how), example);
  const { files, path } = program;
  const first = posix.relative(posix.dirname(path), "start.js");
  files[path] = `import "${first}";${files[path]}`;
  files["start.js"] = how === "recorded" ? start(example.path) : WATCHER;
  if (how === "recorded") Object.assign(files, stepper);
  return splitMarks(comparable(example, await denoRunner.run(program, LIMITS)));
}

async function assertSameOutput(example, recorded) {
  // Most match the book's own record of a plain run, which saves making one.
  if (recorded === examples.context.root.text(recordOf(example.path))) return;
  const { rest: plain } = await run(example, "plain");
  // One that the engine refuses, such as an `@` in a .js file, never begins.
  const refused = /^\[stderr\] error: (Uncaught )?SyntaxError/.test(plain);
  if (refused) equal(recorded.split("\n")[0], plain.split("\n")[0]);
  else equal(recorded, plain);
}

const hasDecorators = ({ files }) =>
  Object.entries(files).some(([path, text]) =>
    /\.[jt]s$/.test(path) && decoratorsIn(text).length > 0
  );

Deno.test("the book has examples with decorators to record", () => {
  ok(runnable.filter(hasDecorators).length > 100);
});

for (const example of runnable) {
  Deno.test(`${example.path} is recorded as it runs`, async () => {
    const [{ rest, marks }, truth] = await Promise.all([
      run(example, "recorded"),
      hasDecorators(example) ? run(example, "watched") : { marks: [] },
    ]);
    await assertSameOutput(example, rest);
    const isCut = marks.at(-1) === "full ";
    if (isCut) marks.pop();
    deepEqual(marks, isCut ? truth.marks.slice(0, marks.length) : truth.marks);
  });
}
