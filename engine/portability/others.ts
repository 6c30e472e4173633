import type { Limits } from "../base/limits.ts";
import { ProblemError } from "../base/problem.ts";
import { shellWord } from "../base/shell.ts";
import type { Example } from "../example/example.ts";
import { denoRunner } from "../run/deno.ts";
import { tidyOutput } from "../run/output.ts";
import type { Run } from "../run/run.ts";
import { runProblem } from "../run/verdict.ts";
import { CompileError, compileExample } from "./compile.ts";
import { type Compiler, compilerLabel, loadCompilers } from "./compilers.ts";

/**
 * The example compiled by each of `compilers`, or by all three. Each result
 * runs on Deno like any example, so that only the compiler has changed.
 */
export async function runOthers(
  example: Example,
  limits: Limits,
  compilers?: Compiler[],
): Promise<Run[]> {
  const runs: Run[] = [];
  for (const compiler of compilers ?? await loadCompilers()) {
    runs.push(await runWith(compiler, example, limits));
  }
  throwIfStopped(example, runs, limits);
  return runs;
}

/** A run that hit a limit shows neither agreement nor a difference. */
function throwIfStopped(example: Example, runs: Run[], limits: Limits): void {
  const problems = runs
    .filter(({ ending }) => ["timeout", "flood", "heap"].includes(ending))
    .map((run) => {
      const problem = runProblem(example, run, limits)!;
      return {
        ...problem,
        message: `Under ${run.runtime}: ${problem.message}`,
      };
    });
  if (problems.length > 0) throw new ProblemError(...problems);
}

async function runWith(
  compiler: Compiler,
  example: Example,
  limits: Limits,
): Promise<Run> {
  const runtime = compilerLabel(compiler);
  const path = shellWord(example.path);
  try {
    const compiled = await compileExample(compiler, example);
    const run = await denoRunner.run(compiled, limits);
    // Only a comment, as the compiled file is in no reader's clone.
    const command = `# ${path}, compiled by ${compiler.name} and run on Deno`;
    return { ...run, command, runtime };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const text = `${error.message.trimEnd()}\n`;
    return {
      command: `# ${compiler.name} refused ${path}`,
      runtime,
      output: tidyOutput([{ stream: "stderr", text }]),
      ending: "exit",
      cause: "a compile error",
    };
  }
}
