// Whether a reader may leave out `--config examples/config/…`, because the
// configuration that Deno discovers by itself treats the example the same way.
// A page can then show a plain `deno run FILE`, the command that readers type
// unprompted, for each legacy example and each example that imports a package.

import { join, posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { resolveLink, type Root } from "../files/root.ts";
import type { TsConfig } from "../files/tsconfig.ts";
import { readTsConfig } from "./compiler_options.ts";
import {
  type CompilerOptions,
  type Config,
  type DenoJson,
  denoJsonIn,
  foldersAbove,
  lockFileOf,
  readJson,
} from "./config.ts";
import type { Example } from "./types.ts";
import { meaningOf } from "./words.ts";

/** The options that are defaults in a deno.json, but not in a tsconfig.json. */
export const DENO_DEFAULTS: CompilerOptions = {
  strict: true,
  noImplicitOverride: true,
  lib: ["deno.window", "deno.unstable", "node"],
};

/**
 * Recognises one layout: a tsconfig.json whose references name their files one by
 * one. With any other, the command keeps `--config`, which is always right.
 */
export function isDiscovered(
  root: Root,
  config: Config,
  { path, words }: Pick<Example, "path" | "words">,
  usesImportMap: boolean,
): boolean {
  // `deno run` looks upwards from the file, other commands from where they run.
  const isRun = !meaningOf(words).subcommand;
  const [file] = (isRun ? foldersAbove(path) : ["."])
    .flatMap((folder) => denoJsonIn(root, folder) ?? []);
  if (!config.isExplicit || !file) return false;
  const lists = fileLists(root, resolveLink(file, "tsconfig.json"));
  if (!lists) return false;

  const [found, explicit] = [file, config.path!]
    .map((path) => ({ ...readJson<DenoJson>(root, path), path }));
  const list = lists.find(({ include }) => include!.includes(path));
  return !found.compilerOptions &&
    isDeepStrictEqual(
      list ? list.compilerOptions : DENO_DEFAULTS,
      { ...DENO_DEFAULTS, ...explicit.compilerOptions },
    ) &&
    isDeepStrictEqual(found.unstable, explicit.unstable) &&
    (!usesImportMap || isDeepStrictEqual(pinsOf(found), pinsOf(explicit)));
}

/**
 * A tsconfig.json after its references, which take precedence, with `include`
 * relative to the root. Undefined unless all are plain lists of files.
 */
function fileLists(
  root: Root,
  path: string,
  seen: string[] = [],
): TsConfig[] | undefined {
  if (seen.includes(path)) return undefined;
  const config = readTsConfig(root, join(root.path, path));
  const { include, references = [] } = config;
  if (config.extends || config.files || !include?.every(isPlainFile)) {
    return undefined;
  }
  const folder = posix.dirname(path);
  const lists = [
    ...references.map((reference) =>
      fileLists(root, resolveLink(path, reference.path), [...seen, path])
    ),
    { ...config, include: include.map((file) => posix.join(folder, file)) },
  ];
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function isPlainFile(pattern: string): boolean {
  return /^[^*?]+\.m?ts$/.test(pattern);
}

/** The paths of the import map and the lock file. */
function pinsOf(file: DenoJson & { path: string }): unknown[] {
  const { path, importMap } = file;
  return [importMap ? resolveLink(path, importMap) : path, lockFileOf(file)];
}
