// Every exercise of the real book, judged as a reader's attempt would be.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { readExercises } from "../../../cli/exercise/exercises.ts";
import { Problems } from "../../../engine/base/problem.ts";
import { Root } from "../../../engine/files/root.ts";
import { readChapters } from "../../../engine/markdown/chapters.ts";
import { passesFilter } from "../../support/filter.ts";
import { PROJECT } from "../../support/inventory.ts";
import { readAnswers } from "../../exercises/answers.ts";
import { judgeAll } from "../../exercises/judge.ts";

/** For looking things up. So are the pages in folders, such as the recipes. */
const NOT_TEACHING = [
  "docs/index.md",
  "docs/errors.md",
  "docs/how-to.md",
  "docs/reference.md",
];

/** The task is a type, so the starter fails a check of its types. */
const TYPE_TASKS = ["translate_error", "typed_clamp"];

const root = new Root(PROJECT);
const exercises = readExercises(root);

const NAMES = {
  starter: "the starter fails a check",
  solution: "the solution passes",
};
const attempts = exercises.flatMap((exercise) =>
  Object.entries(NAMES).map(([kind, name]) => ({
    name: `${exercise.name}: ${name}`,
    exercise,
    source: root.text(exercise.files[kind]),
    isSolution: kind === "solution",
  }))
).filter(({ name }) => passesFilter(name));

let verdicts;
attempts.forEach(({ name, exercise, isSolution }, index) => {
  Deno.test(name, async () => {
    verdicts ??= judgeAll(root, attempts);
    const { passed, output, problems } = (await verdicts)[index];
    equal(passed, isSolution, output);
    if (!isSolution && TYPE_TASKS.includes(exercise.name)) {
      return match(problems[0].message, /is too loose\. \w/);
    }
    deepEqual(problems, [], output);
    if (!isSolution) match(output, /^✗ [^]*\d checks pass so far\.$/m);
  });
});

for (const { name } of exercises) {
  // answers_test.ts runs them.
  Deno.test(`${name}: it has a second right answer and three wrong ones`, () => {
    const answers = readAnswers(name);
    const right = answers.filter(({ caughtBy }) => !caughtBy);
    const wrong = answers.filter(({ caughtBy }) =>
      caughtBy && !/^TS\d+$/.test(caughtBy)
    );
    ok(
      right.length >= 1 && wrong.length >= 3,
      `Add them to tests/exercises/answers/${name}.md, as the Exercises ` +
        "section of docs/manual/writing.md describes.",
    );
  });
}

for (const { file } of readChapters(root, new Problems())) {
  if (file.split("/").length > 2 || NOT_TEACHING.includes(file)) continue;
  Deno.test(`${file} sets at least two exercises`, () => {
    ok(
      exercises.filter(({ chapter }) => chapter.file === file).length >= 2,
      "Add an [!exercise] to it, or add it to NOT_TEACHING if it is for look-up.",
    );
  });
}

Deno.test("every exercise folder is set exactly once", () => {
  deepEqual(
    exercises.map(({ files }) => files.starter).sort(),
    root.list("examples/exercises").filter((file) =>
      file.endsWith("/starter.ts")
    ),
  );
});

Deno.test("every file of answers belongs to an exercise", () => {
  const files = exercises.map(({ name }) =>
    `tests/exercises/answers/${name}.md`
  );
  deepEqual(
    root.list("tests/exercises/answers").filter((file) =>
      !files.includes(file)
    ),
    [],
  );
});
