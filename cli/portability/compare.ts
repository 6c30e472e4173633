import type { Limits } from "../../engine/base/limits.ts";
import { ProblemError } from "../../engine/base/problem.ts";
import type { Example } from "../../engine/example/example.ts";
import { comparable } from "../../engine/portability/comparable.ts";
import { loadCompilers } from "../../engine/portability/compilers.ts";
import { runOthers } from "../../engine/portability/others.ts";
import { DENO_RUNTIME } from "../../engine/run/command.ts";
import { denoRunner } from "../../engine/run/deno.ts";
import { shortDiff } from "../../engine/run/diff.ts";
import type { Run } from "../../engine/run/run.ts";
import { runProblem } from "../../engine/run/verdict.ts";
import { featureOf } from "./features.ts";

/** An example that behaves as its header declares. */
export interface Comparison {
  /** Deno first. */
  compilers: string[];
  /** The compilers that were not tried, and why. */
  leftOut?: string;
  /** The compilers whose run differs from Deno's. */
  differing: string[];
}

/**
 * Runs an example under each compiler. Throws unless the runs differ exactly if
 * the header says `differs`.
 */
export async function compare(
  example: Example,
  limits: Limits,
): Promise<Comparison> {
  const deno = await denoRunner.run(example, limits);
  const broken = runProblem(example, deno, limits);
  if (broken) throw new ProblemError(broken);

  const declared = example.words.includes("differs");
  // A `differs` example runs under every compiler, since a missing feature may
  // be its subject.
  const needed = declared ? undefined : featureOf(example);
  const { able, unable } = Object.groupBy(
    await loadCompilers(),
    ({ lacks }) => needed && lacks.includes(needed) ? "unable" : "able",
  );

  const others = await runOthers(example, limits, able);
  const expected = comparable(example, deno);
  const groups = Map.groupBy(others, (run) => comparable(example, run));
  groups.delete(expected);

  if (declared && groups.size === 0) {
    throw new ProblemError({
      file: example.path,
      line: 1,
      message: `The header says "differs", but ${
        inWords([deno, ...others])
      } all agree.`,
      remedy:
        'Remove "differs", and whatever the chapter says of a difference.',
    });
  }
  if (!declared && groups.size > 0) {
    throw new ProblemError(...[...groups].map(([actual, runs]) => ({
      file: example.path,
      message: `Under ${inWords(runs)} it differs from ${deno.runtime}.`,
      detail: shortDiff(
        { name: deno.runtime, text: expected },
        { name: inWords(runs), text: actual },
      ),
      remedy:
        'Write round the difference. If it is the lesson, add "differs" to the "// example:" header on line 1, and say in the chapter which compiler follows the proposal.',
    })));
  }
  return {
    compilers: [DENO_RUNTIME, ...others.map(({ runtime }) => runtime)],
    leftOut: unable &&
      `${unable.map(({ name }) => name).join(" and ")}, for want of ${needed}`,
    differing: [...groups.values()].flat().map(({ runtime }) => runtime),
  };
}

function inWords(runs: Run[]): string {
  return new Intl.ListFormat("en-GB").format(runs.map((run) => run.runtime));
}
