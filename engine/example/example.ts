import { posix } from "node:path";
import { ProblemError, Problems } from "../base/problem.ts";
import { resolveLink, type Root } from "../files/root.ts";
import { lineAt } from "../files/text.ts";
import { configFor, decoratorsOf, readJson } from "./config.ts";
import { parseHeader, type Word } from "./header.ts";
import { findImports, isScript } from "./imports.ts";
import { type Lock, lockFor, type Npm, npmImports } from "./packages.ts";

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
  /** Set if it imports from npm. */
  npm?: Npm;
  /**
   * The book's Deno configuration for it, if it needs one and there is one. False
   * if the one that Deno would find is for other decorators.
   */
  config?: string | false;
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
        files[imported] = importedText(root, imported);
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
  if (isCode(path)) addImportsOf(path);

  problems.throwIfAny();
  return {
    path,
    language: languageOf(path),
    words,
    files,
    ...isCode(path) && settingsOf(root, words, files),
  };
}

/** Other files are only ever shown, so what they import is of no concern. */
function isCode(path: string): boolean {
  return ["ts", "js"].includes(languageOf(path));
}

/** A file that is imported as text gains no final newline. */
function importedText(root: Root, path: string): string {
  const text = root.text(path);
  if (isScript(path) || languageOf(path) === "json") return text;
  return root.bytes(path).at(-1) === "\n".charCodeAt(0)
    ? text
    : text.replace(/\n$/, "");
}

/** Most examples need no configuration, and a change to it does not rerun them. */
function settingsOf(
  root: Root,
  words: Word[],
  files: Example["files"],
): Pick<Example, "npm" | "config"> {
  const decorators = decoratorsOf(words);
  const config = configFor(root, decorators);
  const imports = npmImports(files, config.imports);
  const usesNpm = Object.keys(imports).length > 0;
  const lock = usesNpm && config.lockFile
    ? readJson<Lock>(root, config.lockFile)
    : {};
  const npm = usesNpm && { npm: { imports, lock: lockFor(imports, lock) } };
  if (config.decorators !== decorators) {
    return { ...npm, ...config.decorators !== "standard" && { config: false } };
  }
  const needed = config.path && (usesNpm || decorators !== "standard");
  return { ...npm, ...needed && { config: config.path } };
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
