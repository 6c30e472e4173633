// Every exercise of the real book, judged as a reader's attempt would be.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { judgeAttempt } from "../../cli/exercise/attempt.ts";
import { readExercises } from "../../cli/exercise/exercises.ts";
import { Problems } from "../../engine/base/problem.ts";
import { Checker } from "../../engine/check/checker.ts";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { readChapters } from "../../engine/markdown/chapters.ts";
import { PROJECT } from "../support/inventory.ts";

/** For looking things up. The recipes and the manual are in folders. */
const NOT_TEACHING = ["docs/index.md", "docs/reference.md"];

const root = new Root(PROJECT);
const exercises = readExercises(root);
const checker = new Checker();
Deno.test.afterAll(() => checker.close());

for (const exercise of exercises) {
  const { name, files } = exercise;
  const judge = (file) =>
    judgeAttempt(root, exercise, loadExample(root, file), { checker });

  Deno.test(`${name}: the starter type-checks, and fails a check`, async () => {
    const { passed, output, problems } = await judge(files.starter);
    deepEqual(problems, [], output);
    equal(passed, false);
    match(output, /^✗ [^]*\d checks fail\.$/m);
  });

  Deno.test(`${name}: the solution passes`, async () => {
    const { passed, output, problems } = await judge(files.solution);
    deepEqual(problems, [], output);
    ok(passed, output);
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
