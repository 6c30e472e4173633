// Which of the project's source a site may hold.

import { posix } from "node:path";
import type { Hover } from "../check/analysis.ts";
import type { Example } from "../example/example.ts";
import type { Root } from "../files/root.ts";
import {
  cachedStandalone,
  relativelyImported,
} from "../snippets/standalone.ts";
import type { BuildContext } from "../work/context.ts";

/** Whether the site may hold a file, given its path in the root. */
export type IsPublic = (file: string) => boolean;

/** A string, even one that a long hover cuts short, or a number. */
const LITERAL = /"((?:[^"\\]|\\.)*)"?|(?<![\w$])(\d[\d.]*)/g;

/**
 * Public are the `embedded` files, and what lies in docs/, examples/ and the
 * `publish` folders under no hidden name. A symbolic link counts as its target.
 */
export function publicSource(
  root: Root,
  publish: string[],
  embedded: string[] = [],
): IsPublic {
  const folders = ["docs", "examples", ...publish].map((f) => root.target(f));
  const shown = new Set(embedded.map((file) => root.target(file)));
  return (file) => {
    const target = root.target(file);
    // A relative path that leaves the folder starts with `..`, so one test also
    // finds hidden names.
    return shown.has(target) ||
      folders.some((folder) =>
        !/(?:^|\/)\./.test(posix.relative(`/${folder}`, `/${target}`))
      );
  };
}

/** The first of an example's imports that the site may not hold. */
export function privateImport(
  { path, files }: Example,
  isPublic: IsPublic,
): string | undefined {
  return Object.keys(files).find((file) => file !== path && !isPublic(file));
}

/** The single-file copy, or the example alone if that would inline private source. */
export function publicCopy(
  context: BuildContext,
  example: Example,
  isPublic: IsPublic,
): Promise<string> {
  const { path, files } = example;
  const inlined = { ...example, files: relativelyImported(example) };
  return cachedStandalone(
    context,
    privateImport(inlined, isPublic)
      ? { ...example, files: { [path]: files[path] } }
      : example,
  );
}

/**
 * Drops the hovers that could leak a private file's value: the type of a
 * constant is its literal.
 */
export function publicHovers(
  hovers: Hover[],
  { path, files }: Example,
  isPublic: IsPublic,
): Hover[] {
  const paths = Object.groupBy(
    Object.keys(files),
    (file) => file === path || isPublic(file) ? "shown" : "withheld",
  );
  if (!paths.withheld) return hovers;
  const shown = paths.shown!.map((file) => files[file]).join("\n");
  return hovers.filter(({ text }) =>
    [...text.matchAll(LITERAL)]
      .every(([, string, number]) => shown.includes(string ?? number))
  );
}
