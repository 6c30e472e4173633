import { judgeAttempt, type Verdict } from "../../cli/exercise/attempt.ts";
import type { Exercise } from "../../cli/exercise/exercises.ts";
import type { Analysis } from "../../engine/check/analysis.ts";
import { Checker } from "../../engine/check/checker.ts";
import type { Example } from "../../engine/example/example.ts";
import type { Root } from "../../engine/files/root.ts";
import { Schedule } from "../../engine/work/schedule.ts";

/** Judges attempts as the command does, but in one program and on every core. */
export function judgeAll(
  root: Root,
  attempts: { exercise: Exercise; source: string }[],
): Promise<Verdict[]> {
  const checker = new Checker({ hovers: false });
  const schedule = new Schedule();
  const path = "attempt.ts";
  return Promise.all(attempts.map(({ exercise, source }, index) =>
    judgeAttempt(
      root,
      exercise,
      { path, language: "ts", words: [], files: { [path]: source } },
      {
        checker: {
          analyse: (example) => analyseIn(`${index}/`, example, checker),
        },
        schedule,
      },
    )
  )).finally(() => checker.close());
}

/** Attempts have different texts at the same paths, so each needs a folder. */
async function analyseIn(
  folder: string,
  example: Example,
  checker: Checker,
): Promise<Analysis> {
  const { errors, hovers } = await checker.analyse({
    ...example,
    path: folder + example.path,
    files: Object.fromEntries(
      Object.entries(example.files).map((
        [path, text],
      ) => [folder + path, text]),
    ),
  });
  return {
    hovers,
    errors: errors.map((error) => ({
      ...error,
      file: error.file.slice(folder.length),
    })),
  };
}
