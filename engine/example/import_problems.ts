// What to tell an author whose import names no file of the book.

import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { Problem } from "../base/problem.ts";
import { shellWord } from "../base/shell.ts";
import type { Root } from "../files/root.ts";
import { lineAt } from "../files/text.ts";
import { PROJECT } from "../work/version.ts";
import type { ProjectOptions } from "./compiler_options.ts";
import { importsOf } from "./imports.ts";

/** For a `specifier` that stands for `path`, which the root refused to read. */
export function unreadableImport(
  root: Root,
  specifier: string,
  path: string,
  { message, remedy }: Problem,
): Problem {
  if (path.startsWith("../") && !specifier.startsWith(".")) {
    return {
      message:
        `Cannot import "${specifier}". It stands for ${path}, which is outside the book's root folder.`,
      remedy:
        "Put docs/ in a folder that also holds that file, such as the root of the workspace, and build there.",
    };
  }
  return {
    message: `Cannot import ${path}. ${message}`,
    remedy: sourceRemedy(root, path) ?? helperRemedy(root, path) ?? remedy,
  };
}

function sourceRemedy(root: Root, path: string): string | undefined {
  const source = [path.replace(/js$/, "ts"), `${path}.ts`, `${path}/index.ts`]
    .find((other) => other !== path && root.has(other));
  return source &&
    `Import ${source} by its full name, or have Deno find it with { "unstable": ["sloppy-imports"] } in deno.json.`;
}

/** Deno runs no TypeScript under node_modules, so a book needs its own check.ts. */
function helperRemedy(root: Root, path: string): string | undefined {
  const helper = join(PROJECT, path);
  const isHelper = /^examples\/exercises\/[^/]+\.ts$/.test(path);
  if (!isHelper || root.has(path) || !existsSync(helper)) return undefined;
  return `Copy it from Unwrapped. In the book's root, run \`cp ${
    shellWord(helper)
  } ${shellWord(path)}\`.`;
}

/** For each of the `unresolved` specifiers that only the option `paths` maps. */
export function pathsProblems(
  files: Record<string, string>,
  unresolved: Set<string>,
  { file: config = "", paths }: ProjectOptions,
): Problem[] {
  // An import map has only whole names, and prefixes that end in a slash.
  const imports = Object.fromEntries(
    Object.entries(paths).filter(([key]) => /^[^*]+(?:\/\*)?$/.test(key))
      .map((entry) => entry.map((text) => text.replace(/\*$/, ""))),
  );
  const isMapped = (specifier: string): boolean =>
    Object.keys(imports).some((key) =>
      key.endsWith("/") ? specifier.startsWith(key) : specifier === key
    );
  if (![...unresolved].some(isMapped)) return [];
  const denoJson = JSON.stringify({ imports, unstable: ["sloppy-imports"] });
  return importsOf(files)
    .filter(({ specifier, isLexed, file }) =>
      isLexed && !/\.d\.[cm]?ts$/.test(file) && unresolved.has(specifier) &&
      isMapped(specifier)
    )
    .map(({ specifier, file, offset }) => ({
      file,
      line: lineAt(files[file], offset),
      message:
        `Cannot import "${specifier}": \`deno run\` does not read the "paths" of ${config}.`,
      remedy: `Put ${denoJson} in ${
        posix.join(posix.dirname(config), "deno.json")
      }.`,
    }));
}
