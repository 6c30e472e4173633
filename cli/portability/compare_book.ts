// Puts a whole book through the other compilers.

import { Problems } from "../../engine/base/problem.ts";
import type { Example } from "../../engine/example/example.ts";
import {
  BuildContext,
  type ContextOptions,
} from "../../engine/work/context.ts";
import { runSuite, type SuiteResult } from "./behaviour/run.ts";
import { loadSuite } from "./behaviour/suite.ts";
import { findTargets } from "./behaviour/targets.ts";
import { compare, type Comparison } from "./compare.ts";
import { type ComparedFiles, findComparedFiles, usesDenoApi } from "./files.ts";
import { pastedRecipe } from "./recipe_copy.ts";

export interface Compared extends Comparison {
  path: string;
}

/** Each file is in one list only. One that failed is in none. */
export interface PortabilityReport {
  examples: Compared[];
  recipes: Compared[];
  notApplicable: ComparedFiles["skipped"];
  suites: SuiteResult[];
  /** The compilers whose output had no Node to run on. */
  withoutNode: string[];
  /** Of comparisons and of runs of the behaviour tests. */
  counts: { run: number; cached: number; failed: number };
  problems: Problems;
}

export async function compareBook(
  options: ContextOptions,
): Promise<PortabilityReport> {
  const context = new BuildContext(options, "portability");
  const { root, cache, limits, schedule } = context;
  const problems = new Problems();
  const files = findComparedFiles(root, problems);
  const suite = problems.attempt(() => loadSuite(root));
  const targets = suite?.tests.length ? await findTargets() : [];

  let failed = 0;

  /** The result in a list of one, or an empty list once its failure is noted. */
  const attempt = async <T>(
    inputs: unknown,
    work: () => Promise<T>,
    file?: string,
  ): Promise<T[]> => {
    try {
      return [await context.job(inputs, () => schedule.onCore(work))];
    } catch (error) {
      failed++;
      problems.absorb(error, file === undefined ? undefined : { file });
      return [];
    }
  };
  const compared = async (
    { path }: Example,
    example: Example | Promise<Example>,
  ): Promise<Compared> => ({ path, ...await compare(await example, limits) });

  const [suites, examples, recipes] = await Promise.all([
    // The longest jobs go first, so that no core waits for them at the end.
    gather(targets.map(({ compiler, host }) =>
      host
        ? attempt(
          [suite, compiler, host.label],
          () => runSuite(suite!, host, compiler),
        )
        : []
    )),
    gather(
      files.examples.map((example) =>
        attempt(example, () => compared(example, example))
      ),
    ),
    gather(files.recipes.map((recipe) =>
      attempt(
        ["pasted", recipe],
        () => compared(recipe, pastedRecipe(recipe)),
        recipe.path,
      )
    )),
  ]);
  cache.prune();

  const onlyDeno = new Set(
    files.examples.filter(usesDenoApi).map(({ path }) => path),
  );
  return {
    examples: examples.filter(({ path }) => !onlyDeno.has(path)),
    recipes,
    notApplicable: [
      ...files.skipped,
      ...examples.filter(({ path }) => onlyDeno.has(path))
        .map(({ path }) => ({ path, reason: "denoApi" as const })),
    ],
    suites,
    withoutNode: targets.flatMap((t) => t.host ? [] : t.compiler!),
    counts: { ...context.counts, failed },
    problems,
  };
}

async function gather<T>(lists: (T[] | Promise<T[]>)[]): Promise<T[]> {
  return (await Promise.all(lists)).flat();
}
