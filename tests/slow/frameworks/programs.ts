// The files in programs/ use the examples' packages, and often legacy
// decorators, so they cannot load in the process of the other tests.

import { posix } from "node:path";
import { denoOutput } from "../../support/book.ts";
import { root } from "../toolchains/chapter.ts";

export const PROGRAMS = "tests/slow/frameworks/programs";

const configOf = (kind: string) => `--config=examples/config/${kind}.json`;

/** Runs a program's `Deno.test`s, with the settings of one kind of example. */
export async function passesInDeno(
  program: string,
  kind: "standard" | "legacy",
  ...args: string[]
): Promise<void> {
  const path = `${PROGRAMS}/${program}`;
  await denoOutput([
    "test",
    configOf(kind),
    "-A",
    "--no-check",
    path,
    "--",
    ...args,
  ]);
}

/** What a Deno command prints, with the settings of a standard example. */
export function printedByDeno(
  command: string,
  ...args: string[]
): Promise<string> {
  return denoOutput([command, configOf("standard"), ...args]);
}

/** The texts of these files and of all that they import by a relative path. */
export function withImports(...paths: string[]): Record<string, string> {
  const texts = {};
  const pending = new Set(paths);
  for (const path of pending) {
    texts[path] = root.text(path);
    for (const [, to] of texts[path].matchAll(/"(\.\.?\/[^"]*\.ts)";/g)) {
      pending.add(posix.join(posix.dirname(path), to));
    }
  }
  return texts;
}
