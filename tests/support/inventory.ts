// What the project's own book does with each file under examples/.

import { join } from "node:path";
import { Problems } from "../../engine/base/problem.ts";
import { ImportWalk } from "../../engine/example/walk.ts";
import { readChapters } from "../../engine/markdown/chapters.ts";
import { embeddedFiles } from "../../engine/markdown/targets.ts";
import { ExampleRunner } from "../../engine/run/example_runner.ts";
import { currentOutput, recordOf } from "../../engine/run/records.ts";
import type { Runtimes } from "../../engine/run/runtimes.ts";
import { BuildContext } from "../../engine/work/context.ts";
import { PROJECT } from "../../engine/work/version.ts";

export { currentOutput, PROJECT, recordOf };

/** deno.json names no lock file, or `deno task` would fetch all that is in it. */
export const LOCK = `--lock=${join(PROJECT, "deno.lock")}`;

/** The limit for the book's examples, which share the cores with other tests. */
export const PATIENT_SECONDS = 60;

const CONFIGURATION = /^examples\/(?:config\/|(?:deno|tsconfig)\.json$)/;

export interface Inventory {
  examples: ExampleRunner;
  /** The files that a page shows the output of. */
  run: string[];
  /** Files that no chapter shows or reaches, and records of nothing. */
  unused: string[];
}

/**
 * Broken chapters and embeds are passed over: the build reports those. The examples
 * under `paths` are loaded together, which is quicker than one by one.
 */
export function takeInventory(
  runtimes: Runtimes,
  root = PROJECT,
  paths: string[] = [],
): Inventory {
  const examples = new ExampleRunner(
    runtimes,
    new BuildContext({ root, cache: false, timeout: PATIENT_SECONDS }),
  );
  const ignored = new Problems();
  const run = new Set<string>();
  const used = new Set<string>();
  const chapters = readChapters(examples.context.root, ignored);
  for (
    const embedded of embeddedFiles(examples.context.root, chapters, ignored)
  ) {
    embedded.run.forEach((path) => run.add(path));
    for (const shown of embedded.shown) {
      const walk = new Problems()
        .attempt(() => new ImportWalk(examples.context.root, shown));
      [shown, ...Object.keys(walk?.files ?? {})].forEach((file) =>
        used.add(file)
      );
    }
  }
  examples.preload([...run].filter((path) => isSelected(path, paths)));
  run.forEach((path) => used.add(recordOf(path)));
  const unused = examples.context.root.list("examples").filter((file) =>
    !used.has(file) &&
    !isTestCode(file) && !CONFIGURATION.test(file)
  );
  return { examples, run: [...run].sort(), unused };
}

/** A test, or a helper of the recipes' tests. examples/testing/ is a chapter's. */
export function isTestCode(path: string): boolean {
  return /_test\.ts$|\/recipes\/.*testing\//.test(path);
}

/** Whether `path` is one of `paths` or lies under one. No paths select all. */
export function isSelected(path: string, paths: string[]): boolean {
  return paths.length === 0 ||
    paths.some((start) => `${path}/`.startsWith(start.replace(/\/?$/, "/")));
}
