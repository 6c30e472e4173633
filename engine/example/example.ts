import { posix } from "node:path";
import { ProblemError, Problems } from "../base/problem.ts";
import { resolveLink, type Root } from "../files/root.ts";
import { lineAt } from "../files/text.ts";
import { parseHeader, type Word } from "./header.ts";
import { findImports } from "./imports.ts";

/**
 * A file with all that it imports. Checking, running and caching work on this
 * value and never go back to the disk, so they all see the same text.
 */
export interface Example {
  /** Relative to the root, such as `examples/closures/counter.ts`. */
  path: string;
  /** The file's extension, with `ts` for `mts` and `js` for `mjs`. */
  language: string;
  words: Word[];
  /** The text of the file, first, and of all it imports, by path. */
  files: Record<string, string>;
}

export function loadExample(root: Root, path: string): Example {
  const text = root.text(path);
  const files = { [path]: text };
  const problems = new Problems();
  const words = problems.attempt(() => parseHeader(text, path)) ?? [];

  const addImportsOf = (file: string): void => {
    if (!isScript(file)) return;
    for (const { specifier, offset, sure } of findImports(files[file])) {
      if (!/^(\.{0,2}\/|file:)/.test(specifier)) continue;
      const imported = specifier.startsWith("file:")
        ? new URL(specifier).pathname
        : resolveLink(file, specifier);
      if (imported in files) continue;
      try {
        files[imported] = root.text(imported);
        addImportsOf(imported);
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        if (!sure) continue;
        problems.add(...error.problems.map(({ message, remedy }) => ({
          file,
          line: lineAt(files[file], offset),
          message: `Cannot import ${imported}. ${message}`,
          remedy,
        })));
      }
    }
  };
  addImportsOf(path);

  problems.throwIfAny();
  return { path, language: languageOf(path), words, files };
}

/** How pages name an example: `closures/counter.ts`. */
export function exampleName(path: string): string {
  return path.replace(/^examples\//, "");
}

/** Whether the output holds times or random numbers. */
export function varies({ words }: Example): boolean {
  return words.includes("varies") || words.includes("benchmark");
}

export function languageOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase().replace(/^m(?=[jt]s$)/, "");
}

function isScript(path: string): boolean {
  return ["ts", "js"].includes(languageOf(path));
}
