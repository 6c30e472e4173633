import { ProblemError } from "../../engine/base/problem.ts";
import { shellWord } from "../../engine/base/shell.ts";
import type { ExampleRunner } from "../../engine/run/example_runner.ts";
import { recordProblem } from "../../engine/run/records.ts";

/** How `output` departs from the example's record, or `undefined` if it does not. */
export async function mismatch(
  examples: ExampleRunner,
  path: string,
  output: string,
): Promise<string | undefined> {
  const update = `deno task test:update ${shellWord(path)}`;
  const problem = await recordProblem(examples, path, output, update);
  return problem && new ProblemError(problem).message;
}
