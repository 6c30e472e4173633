// Removes stack traces, compiled paths and varying numbers from a run, so that
// compilers can be compared.

import { type Example, varies } from "../example/example.ts";
import { type Chunk, markedText } from "../run/output.ts";
import type { Run } from "../run/run.ts";
import { maskVarying } from "../run/varies.ts";
import { compiledPath } from "./compile.ts";

/** An inspected error goes on after its last frame, with a brace or a comma. */
const STACK_FRAME =
  /\n +(?:at .*(?::\d+:\d+\)?|<anonymous>\)?|\(index \d+\))|\.\.\. \d+ lines matching cause stack trace \.\.\.)(?=(?: \{|,)?$)/gm;

/** The line that threw, and a caret. Deno leaves both out if the line is long. */
const QUOTED_SOURCE = /\n.*\n[ \t]*\^$/gm;

/** Where the report of `deno test` says that a failed test was declared. */
const TEST_PLACE = /:\d+:\d+$(?<= => \S+)/gm;

/** A run as text that is equal for two runs exactly if they behaved alike. */
export function comparable(example: Example, run: Run): string {
  const output = run.output.map((chunk): Chunk => ({
    ...chunk,
    text: withSourcePaths(example, withoutTraces(chunk)),
  }));
  const text = markedText(output).replace(TEST_PLACE, "");
  return (varies(example) ? maskVarying(text) : text) + ending(run);
}

function withoutTraces({ stream, text }: Chunk): string {
  const report = text.search(
    stream === "stderr" ? /^error: Uncaught/m : /^ ERRORS ?$/m,
  );
  const unquoted = report < 0
    ? text
    : text.slice(0, report) + text.slice(report).replace(QUOTED_SOURCE, "");
  return unquoted.replace(STACK_FRAME, "");
}

/**
 * Replaces each compiled file's path with its source's, for a program that
 * prints `import.meta.url`.
 */
function withSourcePaths(example: Example, text: string): string {
  return Object.keys(example.files).reduce(
    (text, path) => text.replaceAll(compiledPath(example, path), () => path),
    text,
  );
}

function ending({ ending, cause }: Run): string {
  if (ending === "finished") return "";
  return `[ended: ${ending}${cause ? `, ${cause}` : ""}]\n`;
}
