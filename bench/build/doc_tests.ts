// `deno test --doc` on the examples that it can run, each as a Markdown code block.

import { join } from "node:path";
import { configFor, decoratorsOf } from "../../engine/example/config.ts";
import type { Example } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { writeFiles } from "../../engine/files/scratch.ts";
import { shellWord } from "../../engine/base/shell.ts";
import type { Printed } from "./printed.ts";
import type { Figure } from "./table.ts";
import { Terminal } from "./terminal.ts";

const COMMAND = "deno test --doc --parallel -A --v8-flags=--expose-gc";
const REPORT = "doc-tests.xml";
const FENCE = "`".repeat(3);

/** Markdown files that pass together, and how long that takes. */
interface Passing {
  pages: string[];
  seconds: number;
}

/** Adds Markdown files to the book's examples, so call it after the last build. */
export async function docTests(
  root: string,
  npmCache: string,
  printed: Printed[],
): Promise<Figure> {
  // A code block cannot be Python, or declare that it is meant to fail.
  const candidates = printed.filter(({ example, run }) =>
    example.language !== "py" && run.ending === "finished"
  ).map(({ example }) => example);
  writeFiles(root, candidates.map((it) => [pageOf(it), codeBlock(it)]));

  let seconds = 0;
  let count = 0;
  const groups = Map.groupBy(candidates, (it) => commandFor(root, it));
  for (const [command, examples] of groups) {
    const suite = new Suite(root, npmCache, command);
    const passing = await suite.passing(examples.map(pageOf));
    seconds += passing.seconds;
    count += passing.pages.length;
  }
  return {
    seconds,
    notes: [
      `\`deno test --doc\` runs ${count} of the ${printed.length} examples, in ${
        seconds.toFixed(2)
      } s.`,
      `${printed.length - candidates.length} are Python or meant to fail, and ${
        candidates.length - count
      } do not pass as a code block.`,
    ],
  };
}

/** Beside the example, so that its relative imports still hold. */
function pageOf({ path }: Example): string {
  return `${path}.md`;
}

function codeBlock({ path, language, files }: Example): string {
  return `${FENCE}${language}\n${files[path]}${FENCE}\n`;
}

/** One process has one setting for decorators. */
function commandFor(root: string, { path, words }: Example): string {
  const config = configFor(new Root(root), path, decoratorsOf(words));
  return config.isExplicit ? `${COMMAND} --config ${config.path}` : COMMAND;
}

class Suite {
  readonly #root: string;
  readonly #npmCache: string;
  readonly #command: string;

  constructor(root: string, npmCache: string, command: string) {
    this.#root = root;
    this.#npmCache = npmCache;
    this.#command = command;
  }

  /** Drops the pages that fail, until a run passes. Only that run's time counts. */
  async passing(pages: string[]): Promise<Passing> {
    if (pages.length === 0) return { pages, seconds: 0 };
    const report = join(this.#root, REPORT);
    Deno.writeTextFileSync(report, "");
    const terminal = new Terminal(this.#root, this.#npmCache);
    const startedAt = performance.now();
    const { success, text } = await terminal.run(
      [this.#command, `--junit-path=${REPORT}`, ...pages.map(shellWord)]
        .join(" "),
    );
    const seconds = (performance.now() - startedAt) / 1000;

    const left = notToBlame(pages, Deno.readTextFileSync(report), text);
    if (left.length < pages.length) return this.passing(left);
    if (success) return { pages, seconds };
    if (pages.length === 1) return this.passing([]);
    // The error names no page, so each half is tried alone.
    const middle = pages.length >> 1;
    const first = await this.passing(pages.slice(0, middle));
    const second = await this.passing(pages.slice(middle));
    const both = [...first.pages, ...second.pages];
    if (both.length < pages.length) return this.passing(both);
    return { pages, seconds: first.seconds + second.seconds };
  }
}

/** The pages whose tests passed or, if no test ran, those that no error names. */
function notToBlame(pages: string[], junit: string, output: string): string[] {
  const suites = junit.match(/<testsuite .*/g) ?? [];
  if (suites.length === 0) {
    const errors = output.replace(/^Check .*/gm, "");
    return pages.filter((page) => !errors.includes(`${page}#`));
  }
  const passed = suites.filter((it) => it.includes('errors="0" failures="0"'));
  const uncaught = output.match(/^.* \(uncaught error\)$/gm) ?? [];
  return pages.filter((page) =>
    passed.some((suite) => suite.includes(`${page}#`)) &&
    !uncaught.some((line) => line.includes(`${page}#`))
  );
}
