// `build --check` and `build --update`, on the examples whose output a page shows.

import { type Place, Problems } from "../engine/base/problem.ts";
import type { Root } from "../engine/files/root.ts";
import type { Chapter } from "../engine/markdown/chapter.ts";
import { embeddedFiles } from "../engine/markdown/targets.ts";
import type { ExampleRunner } from "../engine/run/example_runner.ts";
import {
  currentOutput,
  recordOf,
  recordProblem,
  updateRecord,
} from "../engine/run/records.ts";
import { commandLine, rootFlag } from "./options.ts";
import { count } from "./report.ts";

/** The path of each example, and the line of a chapter that embeds it. */
export type Embedded = Map<string, Place | undefined>;

export function examplesRunBy(root: Root, chapters: Chapter[]): Embedded {
  return new Map(
    embeddedFiles(root, chapters, new Problems()).flatMap((
      { chapter, embed, run },
    ) =>
      run.map((path) =>
        [path, { file: chapter.file, line: embed.line }] as const
      )
    ),
  );
}

/** Notes each record that is missing or differs, and returns a summary. */
export async function checkRecords(
  examples: ExampleRunner,
  embedded: Embedded,
  problems: Problems,
): Promise<string> {
  const update = commandLine(
    `build --update${rootFlag(examples.context.root.path)}`,
  );
  await forEachOutput(examples, embedded, problems, async (path, output) => {
    const problem = await recordProblem(examples, path, output, update);
    if (problem) problems.add({ ...problem, from: embedded.get(path) });
  });
  return `Compared ${count(embedded.size, "record")}: no difference.`;
}

/** Writes each record that is missing or differs, and returns a summary. */
export async function updateRecords(
  examples: ExampleRunner,
  embedded: Embedded,
  problems: Problems,
): Promise<string> {
  const lines: string[] = [];
  await forEachOutput(examples, embedded, problems, async (path, output) => {
    if (!await updateRecord(examples, path, output)) return;
    lines.push(`Recorded ${recordOf(path)}`);
  });
  const advice = lines.length > 0 ? " Read each before you commit it." : "";
  return [
    ...lines.sort(),
    `${count(embedded.size, "example")}, ${
      count(lines.length, "record")
    } changed.${advice}`,
  ].join("\n");
}

async function forEachOutput(
  examples: ExampleRunner,
  embedded: Embedded,
  problems: Problems,
  use: (path: string, output: string) => Promise<void>,
): Promise<void> {
  examples.preload([...embedded.keys()]);
  await Promise.all([...embedded].map(async ([path, from]) => {
    try {
      await use(path, await currentOutput(examples, path));
    } catch (error) {
      problems.absorb(error, from);
    }
  }));
}
