// The Deno configuration that a reader's command runs an example with. The build
// takes its import map and its lock file, and no other setting.

import { posix } from "node:path";
import { ProblemError } from "../base/problem.ts";
import { resolveLink, type Root } from "../files/root.ts";
import { lineAt } from "../files/text.ts";
import type { Word } from "./header.ts";

const CONFIG_FOLDER = "examples/config";

export interface Config {
  /** Absent in a book that has none. */
  path?: string;
  imports: Record<string, string>;
  lockFile?: string;
  decorators: Decorators;
}

/** The three ways to compile a decorator. Each may have a configuration file. */
export type Decorators = "standard" | "legacy" | "metadata";

interface DenoJson {
  imports?: Record<string, string>;
  importMap?: string;
  lock?: boolean | string | { path?: string };
  compilerOptions?: Record<string, unknown>;
}

export function decoratorsOf(words: readonly Word[]): Decorators {
  if (words.includes("metadata")) return "metadata";
  return words.includes("legacy") ? "legacy" : "standard";
}

/** The book's file for these decorators, or else the one that Deno finds. */
export function configFor(root: Root, decorators: Decorators): Config {
  const path = [`${CONFIG_FOLDER}/${decorators}.json`, ...FOUND_BY_DENO]
    .find((file) => root.has(file));
  if (!path) {
    return { imports: {}, decorators: "standard" };
  }
  const { imports, importMap, lock = true, compilerOptions: options } =
    readJson<DenoJson>(root, path);
  const mapFile = !imports && importMap && resolveLink(path, importMap);
  const lockName = typeof lock === "object" ? lock.path ?? true : lock;
  const lockFile = lockName &&
    posix.join(posix.dirname(path), lockName === true ? "deno.lock" : lockName);
  const hasMap = mapFile && root.has(mapFile);
  return {
    path,
    imports: (hasMap ? readJson<DenoJson>(root, mapFile).imports : imports) ??
      {},
    lockFile: lockFile && root.has(lockFile) ? lockFile : undefined,
    decorators: !options?.experimentalDecorators
      ? "standard"
      : options.emitDecoratorMetadata
      ? "metadata"
      : "legacy",
  };
}

export const FOUND_BY_DENO = ["deno.json", "deno.jsonc"];

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

/** Like Deno, this allows comments, trailing commas and an empty file. */
export function readJson<T>(root: Root, file: string): T {
  const blank = (text: string, string?: string): string =>
    string ?? text.replace(/[^\n]/g, " ");
  const text = root.text(file, Infinity)
    .replace(STRING_OR_COMMENT, blank).replace(STRING_OR_LAST_COMMA, blank);
  try {
    return JSON.parse(text.trimEnd() || "{}") ?? {};
  } catch (error) {
    const position = / at position (\d+)/.exec((error as Error).message)?.[1];
    throw new ProblemError({
      file,
      line: position ? lineAt(text, Number(position)) : undefined,
      message: "This is not valid JSON.",
      detail: (error as Error).message,
      remedy: "Correct it: the examples take their packages from this file.",
    });
  }
}
