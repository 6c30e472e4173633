// Every answer in tests/exercises/answers/, judged as a reader's attempt.

import { deepEqual, doesNotMatch, equal, match } from "node:assert/strict";
import { readExercises } from "../../../cli/exercise/exercises.ts";
import { Root } from "../../../engine/files/root.ts";
import { firstFailure, readAnswers } from "../../exercises/answers.ts";
import { judgeAll } from "../../exercises/judge.ts";
import { passesFilter } from "../../support/filter.ts";
import { PROJECT } from "../../support/inventory.ts";

const root = new Root(PROJECT);
const nameOf = ({ exercise, title }) => `${exercise.name}: ${title}`;
const answers = readExercises(root).flatMap((exercise) =>
  readAnswers(exercise.name).map((answer) => ({ exercise, ...answer }))
).filter((answer) => passesFilter(nameOf(answer)));

let verdicts;
Deno.test.beforeAll(async () => {
  verdicts = await judgeAll(root, answers);
});

answers.forEach((answer, index) => {
  const { caughtBy } = answer;
  Deno.test(nameOf(answer), () => {
    const { passed, output, problems } = verdicts[index];
    equal(passed, !caughtBy, output || JSON.stringify(problems, null, 2));
    if (/^TS\d+$/.test(caughtBy)) {
      return match(problems[0].detail, new RegExp(`^${caughtBy}:`));
    }
    deepEqual(problems, []);
    if (passed) return;
    const failure = firstFailure(output);
    equal(failure.check, caughtBy, `Another check fails first:\n${output}`);
    doesNotMatch(failure.reason, /^Your code threw .*$/, "It gets no advice.");
    doesNotMatch(failure.reason, /ReferenceError/, "It fails by a slip.");
  });
});
