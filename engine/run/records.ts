// The `.out` file beside an example, which records what the example prints.

import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Problem, ProblemError } from "../base/problem.ts";
import { varies } from "../example/example.ts";
import { shortDiff } from "./diff.ts";
import type { ExampleRunner } from "./example_runner.ts";
import { markedText } from "./output.ts";
import { maskVarying, withIdsOf } from "./varies.ts";

/**
 * How often a `varies` example is rerun to find its random ids. With one rerun,
 * a short id would too often differ only in its digits.
 */
const RERUNS = 2;

/** `a.ts` is recorded in `a.out`, and its twin `a.py` in `a.py.out`. */
export function recordOf(path: string): string {
  return `${path.replace(/\.ts$/, "")}.out`;
}

/** What an example prints now, in the form of its record. */
export async function currentOutput(
  examples: ExampleRunner,
  path: string,
): Promise<string> {
  return markedText((await examples.run(examples.load(path))).output);
}

/**
 * How `output` departs from the example's record, if it does. `update` is the
 * command that records the output.
 */
export async function recordProblem(
  examples: ExampleRunner,
  path: string,
  output: string,
  update: string,
): Promise<Problem | undefined> {
  const { root } = examples.context;
  const record = recordOf(path);
  if (!existsSync(join(root.path, record))) {
    return {
      file: path,
      message: `The record ${record} is missing.`,
      remedy: `Write it with \`${update}\`, and read it.`,
    };
  }
  const recorded = root.text(record, Infinity);
  const isVarying = varies(examples.load(path));
  let detail = difference(record, recorded, output, isVarying);
  if (detail && isVarying) {
    const reruns = await rerunsOf(examples, path);
    const unstable = unstableProblem(path, output, reruns);
    if (unstable) return unstable;
    const printed = withIdsOf(recorded, output, reruns);
    detail = difference(record, recorded, printed, true);
  }
  if (!detail) return undefined;
  return {
    file: path,
    message: `The example no longer prints what ${record} holds.`,
    detail,
    remedy:
      `Correct the code or, if the new output is right, run \`${update}\`.` +
      (isVarying ? "" : ' If every run differs, use the header word "varies".'),
  };
}

/** Writes the example's record unless that is current, and says whether it wrote. */
export async function updateRecord(
  examples: ExampleRunner,
  path: string,
  output: string,
): Promise<boolean> {
  // New numbers in a `varies` output are no reason to touch its record.
  const isCurrent = await recordProblem(examples, path, output, "")
    .then((problem) => !problem, () => false);
  if (isCurrent) return false;
  const unstable = varies(examples.load(path)) &&
    unstableProblem(path, output, await rerunsOf(examples, path));
  if (unstable) throw new ProblemError(unstable);
  const file = join(examples.context.root.path, recordOf(path));
  try {
    // Replaces a symbolic link, and not the file that the link points at.
    rmSync(file, { force: true });
    Deno.writeTextFileSync(file, output);
    return true;
  } catch (error) {
    throw new ProblemError({
      file: recordOf(path),
      message: `The record cannot be written: ${(error as Error).message}`,
      remedy: "Check the permissions of its folder.",
    });
  }
}

function rerunsOf(examples: ExampleRunner, path: string): Promise<string[]> {
  const rerun = async (): Promise<string> =>
    markedText((await examples.rerun(examples.load(path))).output);
  return Promise.all(Array.from({ length: RERUNS }, rerun));
}

/** For a `varies` example whose own runs do not match each other. */
function unstableProblem(
  path: string,
  output: string,
  reruns: string[],
): Problem | undefined {
  const detail = reruns.map((rerun) =>
    difference("another run", rerun, withIdsOf(rerun, output, reruns), true)
  ).find(Boolean);
  if (!detail) return undefined;
  return {
    file: path,
    message:
      "Two runs differ in more than numbers, ids and dates, so no record would keep passing.",
    detail,
    remedy:
      "Print the same words, signs and lines in every run: replace a random choice with a fixed one, or print a fact about it.",
  };
}

/** The diff of two outputs, unless they count as equal. */
function difference(
  name: string,
  expected: string,
  output: string,
  isVarying: boolean,
): string | undefined {
  // Editors strip trailing spaces from a record, and add a blank last line.
  const [before, after] = [expected, output].map((text) =>
    (isVarying ? maskVarying(text) : text).trimEnd().split("\n")
      .map((line) => `${line.trimEnd()}\n`).join("")
  );
  if (before === after) return undefined;
  return shortDiff({ name, text: before }, {
    name: "printed now",
    text: after,
  });
}
