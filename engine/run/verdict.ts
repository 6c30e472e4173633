import { formatBytes, type Limits } from "../base/limits.ts";
import type { Problem } from "../base/problem.ts";
import type { Analysis } from "../check/analysis.ts";
import type { Example } from "../example/example.ts";
import { outputText } from "./output.ts";
import type { Run } from "./run.ts";

const QUOTED_LINES = 20;
const QUOTED_WIDTH = 200;

/** The type errors that an example did not declare. */
export function typeProblems(
  example: Example,
  { errors }: Analysis,
): Problem[] {
  if (example.words.includes("type-error")) return [];
  return errors.map(({ file, line, message, excerpt }) => ({
    file,
    line,
    message: "The type check failed.",
    detail: `${message}\n${excerpt}`,
    remedy: /^TS2307|^TS2882/.test(message)
      ? 'Import only files inside the root, by a relative path with its extension, and "node:" modules.'
      : `Correct it. If the error is the lesson, ${
        declare(example, "type-error")
      }`,
  }));
}

/** What is wrong with the way a run ended, given what the example declares. */
export function runProblem(
  example: Example,
  run: Run,
  limits: Limits,
): Problem | undefined {
  const problem = (message: string, remedy: string, quote = true): Problem => ({
    ...placeOfError(example, run),
    message,
    remedy,
    detail: quote ? lastLines(run) : undefined,
  });
  const unmet = (word: string, what: string): Problem => ({
    file: example.path,
    line: 1,
    message: `The header says "${word}", but the example ${what}.`,
    remedy: `Remove "${word}" from the header, or put the mistake back.`,
  });
  const throws = example.words.includes("throws");
  const typeError = example.words.includes("type-error");

  switch (run.ending) {
    case "finished":
      if (typeError) return unmet("type-error", "passes the type check");
      return throws ? unmet("throws", "ends without an error") : undefined;
    case "uncaught":
      return throws ? undefined : problem(
        "The example ended with an uncaught error.",
        `Correct it. If the error is the lesson, ${declare(example, "throws")}`,
      );
    case "exit":
      return typeError ? undefined : problem(
        `The example exited with ${run.cause ?? "an error"}.`,
        'Let it run to its end. To show a failure, throw an error and declare "throws".',
      );
    case "denied":
      return problem(
        `The example asked for ${run.cause}, and examples have no permissions.`,
        `Do without it. For files in a temporary folder of its own, ${
          declare(example, "files")
        }`,
      );
    case "timeout":
      return problem(
        `The example was stopped after ${limits.seconds} s.`,
        "Look for an endless loop or a timer that is never cleared, or raise --timeout.",
      );
    case "flood":
      return problem(
        `The example printed more than ${formatBytes(limits.outputBytes)}.`,
        "Print less: look for a loop that never ends.",
        false,
      );
    case "heap":
      return problem(
        `The example ran out of its ${limits.heapMiB} MiB of heap.`,
        "Keep less in memory: look for a collection that only grows.",
        false,
      );
  }
}

function declare({ path, language }: Example, word: string): string {
  const comment = language === "py" ? "#" : "//";
  return `put "${comment} example: ${word}" on line 1 of ${path}.`;
}

/** The example's own line in the stack trace that it ended with, if any. */
function placeOfError(
  { path }: Example,
  { output }: Run,
): Pick<Problem, "file" | "line"> {
  const trace = output.findLast(({ stream }) => stream === "stderr")?.text ??
    "";
  const frame = new RegExp(`${RegExp.escape(path)}(?::|", line )(\\d+)`);
  const line = frame.exec(trace.split(/^error: /m).at(-1)!)?.[1];
  return { file: path, line: line ? Number(line) : undefined };
}

function lastLines({ output }: Run): string {
  return outputText(output).trimEnd().split("\n").slice(-QUOTED_LINES)
    .map((line) => line.slice(0, QUOTED_WIDTH)).join("\n");
}
