import { type Problem, ProblemError } from "../base/problem.ts";
import type { Analysis } from "../check/analysis.ts";
import { type Example, loadExamples } from "../example/example.ts";
import { install, unlockedVersions } from "../example/install.ts";
import { meaningOf } from "../example/words.ts";
import type { BuildContext } from "../work/context.ts";
import type { Run } from "./run.ts";
import type { Runtimes } from "./runtimes.ts";
import { TypeErrorRunner } from "./type_errors.ts";
import { runProblem, typeProblems } from "./verdict.ts";

/**
 * Loads, checks and runs the examples of one build, each once, and holds them to
 * what their headers declare. A failure is thrown and never cached.
 */
export class ExampleRunner {
  readonly context: BuildContext;
  readonly #runtimes: Runtimes;
  readonly #typeErrors: TypeErrorRunner;
  readonly #examples = new Map<string, Example | ProblemError>();
  readonly #runs = new Map<Example, Promise<Run>>();

  constructor(runtimes: Runtimes, context: BuildContext) {
    this.#runtimes = runtimes;
    this.context = context;
    this.#typeErrors = new TypeErrorRunner(context.schedule, context.limits);
  }

  load(path: string): Example {
    this.preload([path]);
    const example = this.#examples.get(path)!;
    if (example instanceof ProblemError) throw example;
    return example;
  }

  /** Loads examples together, which is quicker. `load` throws their problems. */
  preload(paths: string[]): void {
    const missing = paths.filter((path) => !this.#examples.has(path));
    for (const [path, example] of loadExamples(this.context.root, missing)) {
      this.#examples.set(path, example);
    }
  }

  /** All that a check or a run of the example could read, for a cache key. */
  async inputsOf(example: Example): Promise<unknown> {
    const { schedule } = this.context;
    return [example, await schedule.track(unlockedVersions(example))];
  }

  /**
   * Type-checks an example and gives its hovers. Throws for a type error that
   * the header does not declare.
   */
  async check(example: Example): Promise<Analysis> {
    if (example.language !== "ts") return { errors: [], hovers: [] };
    const { cache, schedule } = this.context;
    const key = ["check", await this.inputsOf(example)];
    return cache.remember(key, async () => {
      throwIfAny(example.unresolved ?? []);
      const { checker } = this.#runtimes;
      const analysis = await schedule.track(checker.analyse(example));
      throwIfAny(typeProblems(example, analysis));
      return analysis;
    });
  }

  /** The run of an example that ends as it declares. */
  run(example: Example): Promise<Run> {
    return this.#runs.getOrInsertComputed(example, async () => {
      const key = ["run", await this.inputsOf(example)];
      return this.context.job(key, () => this.rerun(example));
    });
  }

  /** Like `run`, but always a new run, which is neither cached nor counted. */
  async rerun(example: Example): Promise<Run> {
    const { path, language, words } = example;
    const { limits, schedule } = this.context;
    const runner = this.#runtimes.runners.get(language);
    if (!runner) {
      throw new ProblemError({
        file: path,
        message: "Only .ts, .js and .py files can be run.",
        remedy: "Use !source to show the file without running it.",
      });
    }
    throwIfAny(example.unresolved ?? []);
    // Downloads before joining a queue, so that waiting for the network
    // occupies no core.
    if (example.npm) await schedule.track(install(example));
    const run = meaningOf(words).subcommand === "check" && language !== "py"
      ? await this.#typeErrors.run(example)
      : await schedule[queueFor(example)](() => runner.run(example, limits));
    // The type check runs in parallel, and its errors explain a failure better
    // than the run's.
    await this.check(example);
    throwIfAny([runProblem(example, run, limits)]);
    return run;
  }
}

/** Python and packages take several times the memory of a plain example. */
function queueFor(
  { words, language, npm, nodeModules }: Example,
): "alone" | "onCore" | "light" {
  if (meaningOf(words).isMeasured) return "alone";
  return language === "py" || npm || nodeModules ? "onCore" : "light";
}

function throwIfAny(problems: (Problem | undefined)[]): void {
  const found = problems.filter((problem) => problem !== undefined);
  if (found.length > 0) throw new ProblemError(...found);
}
