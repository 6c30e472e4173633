// The examples whose output a built book prints, with the command above each.

import { examplesRunBy } from "../../cli/records.ts";
import { Problems } from "../../engine/base/problem.ts";
import type { Example } from "../../engine/example/example.ts";
import { readChapters } from "../../engine/markdown/chapters.ts";
import { ExampleRunner } from "../../engine/run/example_runner.ts";
import type { Run } from "../../engine/run/run.ts";
import { Runtimes } from "../../engine/run/runtimes.ts";
import { BuildContext } from "../../engine/work/context.ts";

export interface Printed {
  example: Example;
  run: Run;
}

/** Call it after a build, so that every run comes from the book's cache. */
export async function printedRuns(root: string): Promise<Printed[]> {
  using runtimes = new Runtimes();
  const context = new BuildContext({ root, cache: true });
  const examples = new ExampleRunner(runtimes, context);
  const chapters = readChapters(context.root, new Problems());
  const paths = [...examplesRunBy(context.root, chapters).keys()];
  examples.preload(paths);
  return await Promise.all(paths.map(async (path) => {
    const example = examples.load(path);
    return { example, run: await examples.run(example) };
  }));
}
