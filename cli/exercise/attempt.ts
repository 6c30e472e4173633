// Runs an exercise's checks with a reader's file in the place of the solution.

import { posix } from "node:path";
import {
  DEFAULT_LIMITS,
  formatBytes,
  type Limits,
} from "../../engine/base/limits.ts";
import type { Problem } from "../../engine/base/problem.ts";
import type { CompileError } from "../../engine/check/analysis.ts";
import type { Checker } from "../../engine/check/checker.ts";
import { type Example, loadExample } from "../../engine/example/example.ts";
import type { Root } from "../../engine/files/root.ts";
import { denoRunner } from "../../engine/run/deno.ts";
import { outputText } from "../../engine/run/output.ts";
import type { Run } from "../../engine/run/run.ts";
import { Schedule } from "../../engine/work/schedule.ts";
import type { Exercise } from "./exercises.ts";

/**
 * The folder of the sandbox that holds the reader's files, apart from the
 * book's.
 */
const MOUNT = "reader-files/";

/** Printed after the checks, so that an early exit cannot pass for success. */
const LAST_LINE = `checks ended ${crypto.randomUUID()}`;

const CHECKS_FAILED = /^error: Uncaught .*?\bChecksFailed: (.*)\n[^]*/m;
const SHOWN_LINES = 200;

export interface Verdict {
  passed: boolean;
  /** What the checks and the attempt printed. */
  output: string;
  /** What kept the checks from running to their end. */
  problems: Problem[];
}

export interface AttemptOptions {
  checker: Pick<Checker, "analyse">;
  /** For attempts that are judged together, and share the cores. */
  schedule?: Schedule;
  /** Goes before the paths of the attempt's files in messages. */
  prefix?: string;
  limits?: Limits;
}

export async function judgeAttempt(
  root: Root,
  exercise: Exercise,
  attempt: Example,
  { checker, schedule = new Schedule(), prefix = "", limits = DEFAULT_LIMITS }:
    AttemptOptions,
): Promise<Verdict> {
  const file = prefix + attempt.path;
  const shown = (text: string): string =>
    text.replaceAll(MOUNT, () => prefix)
      .replaceAll('"./solution.ts"', () => file);

  const example = substituted(root, exercise, attempt);
  const { errors } = await checker.analyse(example);
  if (errors.length > 0) {
    // Type errors in the checks often only follow from one in the attempt, so
    // the attempt's come first.
    const own = errors.filter((error) => error.file.startsWith(MOUNT));
    const problems = own.length > 0
      ? own.map((error) => typeProblem(error, shown))
      : [mismatch(errors[0], file, shown)];
    return { passed: false, output: "", problems };
  }

  const run = await schedule.onCore(() => denoRunner.run(example, limits));
  const text = shown(outputText(run.output));
  const ended = text.includes(LAST_LINE);
  const passed = ended && run.ending === "finished";
  const judged = passed ||
    run.ending === "uncaught" && CHECKS_FAILED.test(text);
  return {
    passed,
    output: tidy(text),
    problems: judged ? [] : [{ file, ...interruption(run, text, limits) }],
  };
}

/** The checks as an example, with a solution.ts that re-exports the attempt. */
function substituted(
  root: Root,
  { files }: Exercise,
  attempt: Example,
): Example {
  const checks = loadExample(root, files.checks);
  const folder = posix.dirname(files.checks);
  const path = posix.join(folder, "checks.run.ts");
  const from = JSON.stringify(
    posix.relative(`/${folder}`, `/${MOUNT}${attempt.path}`)
      .replace(/[%#?]/g, encodeURIComponent),
  );
  const hasDefault = /^export default\b/m.test(root.text(files.solution));
  return {
    ...checks,
    path,
    files: {
      [path]: `import "./checks.ts";\n` +
        `Deno.stdout.writeSync(new TextEncoder().encode("${LAST_LINE}"));\n`,
      ...checks.files,
      [files.solution]: `export * from ${from};\n` +
        (hasDefault ? `export { default } from ${from};\n` : ""),
      ...Object.fromEntries(
        Object.entries(attempt.files).map((
          [path, text],
        ) => [MOUNT + path, text]),
      ),
    },
  };
}

function typeProblem(
  { file, line, message, excerpt }: CompileError,
  shown: (text: string) => string,
): Problem {
  return {
    file: shown(file),
    line,
    message: "The type check failed.",
    detail: `${shown(message)}\n${excerpt}`,
    remedy: "Correct it, then run the command again.",
  };
}

function mismatch(
  { file: checks, line, message, excerpt, explanation }: CompileError,
  file: string,
  shown: (text: string) => string,
): Problem {
  // The import names solution.ts, which would send the reader to the answer.
  const use = excerpt.includes("solution.ts")
    ? ""
    : `${checks}:${line}\n${excerpt}`;
  return {
    file,
    message: explanation ?? "The checks cannot use what this file exports.",
    detail: `${shown(message)}\n${use}`,
    remedy: "Export what the starter does, with the types that the task needs.",
  };
}

/** Why the checks gave no verdict. */
function interruption(
  { ending, cause }: Run,
  text: string,
  limits: Limits,
): Problem {
  switch (ending) {
    case "uncaught":
      return {
        message: "Your code threw an error outside any check.",
        remedy: "See the error above. Look at code that runs as the file " +
          "loads, at timers, and at promises that nothing awaits.",
      };
    case "denied":
      return {
        message:
          `Your code asked for ${cause}, and it runs with no permissions.`,
        remedy: "Do without it: no exercise needs any.",
      };
    case "timeout":
      return {
        message: `Your code was stopped after ${limits.seconds} s.`,
        remedy: "Look for an endless loop, or a timer that is never cleared.",
      };
    case "flood":
      return {
        message: `Your code printed more than ${
          formatBytes(limits.outputBytes)
        }.`,
        remedy: "Look for an endless loop.",
      };
    case "heap":
      return {
        message: `Your code ran out of its ${limits.heapMiB} MiB of heap.`,
        remedy: "Look for a collection that only grows.",
      };
  }
  return /^error: Top-level await promise never resolved/m.test(text)
    ? {
      message: "A check waited for a promise that never settled.",
      remedy: "Make sure that every path resolves or rejects it.",
    }
    : {
      message: "The program ended before the checks did.",
      remedy: "Remove whatever exits early, such as Deno.exit().",
    };
}

/**
 * The last `SHOWN_LINES` of the output, without `LAST_LINE` and the harness's
 * stack traces.
 */
function tidy(text: string): string {
  const lines = text.replace(LAST_LINE, "").replace(CHECKS_FAILED, "$1")
    .replace(/^error: Top-level await promise never resolved[^]*/m, "")
    .trimEnd().split("\n");
  const hidden = lines.length - SHOWN_LINES;
  return (hidden > 0
    ? [`(${hidden} earlier lines are not shown)`, ...lines.slice(hidden)]
    : lines).join("\n");
}
