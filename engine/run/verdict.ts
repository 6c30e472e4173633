import { formatBytes, type Limits } from "../base/limits.ts";
import type { Problem } from "../base/problem.ts";
import { type Analysis, MODULE_NOT_FOUND } from "../check/analysis.ts";
import type { Example } from "../example/example.ts";
import { headerIndex } from "../example/header.ts";
import { findComputedImport, isScript } from "../example/imports.ts";
import { meaningOf } from "../example/words.ts";
import { lineAt } from "../files/text.ts";
import { NODE_TEST_VARIABLE } from "./access.ts";
import { memoryLimit } from "./memory.ts";
import { outputText } from "./output.ts";
import type { Run } from "./run.ts";

const NAME_NOT_FOUND = 2304;
const LOADING_SECONDS = 50;
const QUOTED_LINES = 20;
const QUOTED_WIDTH = 200;

const IMPORT_REMEDY =
  'Import a file inside the root by a relative path with its extension, a "node:" module, or a package as "npm:name@1.2.3". A bare name needs an entry in the import map, or in package.json.';

const DATA_REMEDY =
  'To use a file of the book, import it by its path from the example: `import text from "./data.csv" with { type: "text" }`.';

const IMPORT_FAILURE = /^error: (?:Import|Module not found|A remote|npm spec)/m;

const FILE_NOT_FOUND = /^error: Uncaught .*(?:NotFound|ENOENT): No such file/im;

/**
 * A type error or a syntax error, with its place. No other failure satisfies
 * `type-error`.
 */
const DIAGNOSTIC = /^(?:TS\d+ \[ERROR\]|error: SyntaxError): /m;

/**
 * The time limit of a run. An example with packages gets more, since a
 * framework takes seconds to load.
 */
export function secondsFor(
  { npm, nodeModules, remote }: Example,
  { seconds }: Limits,
): number {
  return npm || nodeModules || remote ? seconds + LOADING_SECONDS : seconds;
}

/** The type errors that an example did not declare. */
export function typeProblems(
  example: Example,
  { errors }: Analysis,
): Problem[] {
  if (meaningOf(example.words).subcommand === "check") return [];
  return errors.map(({ file, line, message, excerpt }) => ({
    file,
    line,
    message: "The type check failed.",
    detail: `${message}\n${excerpt}`,
    remedy: typeRemedy(example, message),
  }));
}

function typeRemedy(example: Example, message: string): string {
  const code = Number(/^TS(\d+)/.exec(message)?.[1]);
  if (MODULE_NOT_FOUND.includes(code)) return IMPORT_REMEDY;
  const ambient = code === NAME_NOT_FOUND
    ? ' If a .d.ts file declares the name, list that file under "compilerOptions.types" in deno.json or tsconfig.json.'
    : "";
  return `Correct it.${ambient} If the error is the lesson, ${
    declare(example, "type-error")
  }`;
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
    line: headerLine(example),
    message: `The header says "${word}", but the example ${what}.`,
    remedy: `Remove "${word}" from the header, or put the mistake back.`,
  });
  const { fails: throws, subcommand } = meaningOf(example.words);
  const typeError = subcommand === "check";
  const test = subcommand === "test";
  const text = outputText(run.output);

  if (
    run.cause?.includes(NODE_TEST_VARIABLE) ||
    text.includes("Tests do not run under `deno run`.")
  ) {
    return problem(
      "The example has tests, which `deno run` would pass over.",
      `To run them and show their report, ${declare(example, "test")}`,
      false,
    );
  }
  const computed = !throws && run.ending !== "finished" &&
    /import\(/.test(text) && placeOfComputedImport(example);
  if (computed) {
    return {
      ...computed,
      message:
        "The path of this import() is computed, so the build cannot tell which file the example needs.",
      remedy:
        'Write each path as a string literal, as in `{ en: () => import("./en.ts") }`.',
    };
  }
  if (typeError && run.ending !== "finished" && !DIAGNOSTIC.test(text)) {
    return problem(
      'The header says "type-error", but `deno check` failed without reporting one.',
      IMPORT_FAILURE.test(text) ? IMPORT_REMEDY : "Remove the cause above.",
    );
  }
  switch (run.ending) {
    case "finished":
      if (typeError) return unmet("type-error", "passes the type check");
      if (test && /^ok \| 0 passed \| 0 failed/m.test(text)) {
        return problem(
          'The header says "test", but no test ran.',
          'Add one with Deno.test or node:test, or remove "test" from the header.',
        );
      }
      return throws ? unmet("throws", "ends without an error") : undefined;
    case "uncaught":
      return throws ? undefined : problem(
        test
          ? "A test of the example failed."
          : "The example ended with an uncaught error.",
        `${
          FILE_NOT_FOUND.test(text) ? DATA_REMEDY : "Correct it."
        } If the error is the lesson, ${declare(example, "throws")}`,
      );
    case "exit":
      return typeError ? undefined : problem(
        `The example exited with ${run.cause ?? "an error"}.`,
        IMPORT_FAILURE.test(text)
          ? IMPORT_REMEDY
          : 'Let it run to its end. To show a failure, throw an error and declare "throws".',
      );
    case "denied":
      return problem(
        `The example asked for ${run.cause}, and examples have no permissions.`,
        accessRemedy(example, run.cause ?? ""),
      );
    case "timeout":
      return problem(
        `The example was stopped after ${secondsFor(example, limits)} s.`,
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
        `The example ran out of its ${limits.heapMiB} MiB of heap, or of its ${
          memoryLimit(limits.heapMiB)
        } MiB in all.`,
        "Keep less in memory: look for a collection that only grows.",
        false,
      );
  }
}

function accessRemedy(example: Example, access: string): string {
  const [kind] = access.split(" ");
  if (kind === "env") {
    return "Write the value into the example, so that it prints the same everywhere.";
  }
  if (kind === "net") {
    return "Put a function that gives a fixed answer in the place of the request.";
  }
  if (kind !== "read" && kind !== "write") {
    return "No header word grants that. Do without it, or show the file with !source, which does not run it.";
  }
  const folder = meaningOf(example.words).usesFiles
    ? 'Keep to the working directory, with relative paths: "files" grants that folder alone, and it starts empty.'
    : `For files in a temporary folder of its own, ${
      declare(example, "files")
    }`;
  return kind === "read" ? `${DATA_REMEDY} ${folder}` : folder;
}

function declare(example: Example, word: string): string {
  const { path, language, words } = example;
  const place = `line ${headerLine(example)} of ${path}`;
  return words.length > 0
    ? `add "${word}" to the header on ${place}.`
    : `put "${language === "py" ? "#" : "//"} example: ${word}" on ${place}.`;
}

function headerLine({ path, files }: Example): number {
  return headerIndex(files[path]) + 1;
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

function placeOfComputedImport(
  { files }: Example,
): Pick<Problem, "file" | "line"> | undefined {
  for (const file of Object.keys(files).filter(isScript)) {
    const offset = findComputedImport(files[file]);
    if (offset !== undefined) {
      return { file, line: lineAt(files[file], offset) };
    }
  }
}

function lastLines({ output }: Run): string {
  return outputText(output).trimEnd().split("\n").slice(-QUOTED_LINES)
    .map((line) => line.slice(0, QUOTED_WIDTH)).join("\n");
}
