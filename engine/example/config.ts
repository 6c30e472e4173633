// Which Deno configuration file applies to an example. What the file means for
// imports is Deno's to say: see graph.ts.

import { existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Problem } from "../base/problem.ts";
import { parseJsonc } from "../files/json.ts";
import { resolveLink, type Root } from "../files/root.ts";
import type { Word } from "./words.ts";

const CONFIG_FOLDER = "examples/config";

const DENO_FILES = ["deno.json", "deno.jsonc"];

/** The files that Deno finds in the root without `--config`. */
export const FOUND_BY_DENO: string[] = [...DENO_FILES, "tsconfig.json"];

/** The three ways to compile a decorator. Each may have a configuration file. */
export type Decorators = "standard" | "legacy" | "metadata";

export type CompilerOptions = Record<string, unknown> & { types?: string[] };

export interface Config {
  /** Absent in a project that has none. */
  path?: string;
  /** That file, those of its workspace, their import maps and package.json files. */
  files: string[];
  /** Whether the file is in `examples/config/`, and so applies to all imports. */
  isExplicit: boolean;
  /** The nearest folder with a configuration file or a package.json. */
  folder: string;
  hasPackageJson: boolean;
  /** Whether Deno downloads a missing package, even beside a package.json. */
  installsPackages: boolean;
  /** An absolute path, as a workspace may keep the file above the root. */
  lockFile?: string;
  unstable: string[];
}

export interface DenoJson {
  importMap?: string;
  lock?: boolean | string | { path?: string };
  nodeModulesDir?: string | boolean;
  tasks?: Record<string, unknown>;
  unstable?: string[];
  compilerOptions?: CompilerOptions;
}

export function decoratorsOf(words: readonly Word[]): Decorators {
  if (words.includes("metadata")) return "metadata";
  return words.includes("legacy") ? "legacy" : "standard";
}

/** The book's file for these decorators, or else the one that Deno finds. */
export function configFor(
  root: Root,
  example: string,
  decorators: Decorators,
): Config {
  const explicit = `${CONFIG_FOLDER}/${decorators}.json`;
  const isExplicit = root.has(explicit);
  const folders = isExplicit ? [CONFIG_FOLDER] : foldersAbove(example);
  const paths = isExplicit
    ? [explicit]
    : folders.flatMap((folder) => denoJsonIn(root, folder) ?? []);
  const files = paths.map((path) => ({
    ...readJson<DenoJson>(root, path),
    path,
  }));
  // Only Deno reads the import maps, but `serve` has to watch them.
  const importMaps = files.flatMap(({ path, importMap }) =>
    typeof importMap === "string" ? [resolveLink(path, importMap)] : []
  ).filter((file) => root.has(file));
  const hasManifest = (folder: string): boolean =>
    root.has(posix.join(folder, "package.json"));
  const packages = folders.filter(hasManifest);
  const above = isExplicit ? [] : ancestorsOf(root.path);
  const lockFiles = [
    ...files.flatMap((file) => lockFileOf(file) ?? []),
    ...packages.map((dir) => posix.join(dir, "deno.lock")),
  ].filter((file) => root.has(file)).map((file) => join(root.path, file));
  return {
    path: paths[0],
    files: [
      ...paths,
      ...importMaps,
      ...packages.map((dir) => posix.join(dir, "package.json")),
    ],
    isExplicit,
    folder: folders.find((dir) => denoJsonIn(root, dir) || hasManifest(dir)) ??
      ".",
    hasPackageJson: packages.length > 0 ||
      above.some((folder) => existsSync(join(folder, "package.json"))),
    installsPackages: files.some(({ nodeModulesDir = "manual" }) =>
      nodeModulesDir !== "manual"
    ),
    lockFile: lockFiles[0] ??
      above.map((folder) => join(folder, "deno.lock")).find(existsSync),
    unstable: files.flatMap(({ unstable }) => unstable ?? []),
  };
}

/** Deno runs nothing in a project whose configuration has a byte-order mark. */
export function encodingProblems(root: Root, { files }: Config): Problem[] {
  return files.filter((file) => root.bytes(file)[0] > 0x7f).map((file) => ({
    file,
    line: 1,
    message:
      "Deno refuses this file, because it starts with a byte-order mark.",
    remedy: "Save it as UTF-8 without a byte-order mark.",
  }));
}

export function denoJsonIn(root: Root, folder: string): string | undefined {
  return DENO_FILES.map((name) => posix.join(folder, name))
    .find((file) => root.has(file));
}

/** The folders from that of `file` up to the root, which is ".". */
export function foldersAbove(file: string): string[] {
  const folder = posix.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/** The folders above an absolute path, nearest first. */
export function ancestorsOf(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...ancestorsOf(folder)];
}

export function readJson<T>(root: Root, file: string): T {
  return parseJsonc(root.text(file, Infinity), file);
}

export function lockFileOf(
  { path, lock = true }: DenoJson & { path: string },
): string | undefined {
  const name = typeof lock === "object" ? lock?.path ?? true : lock;
  if (!name) return undefined;
  return posix.join(posix.dirname(path), name === true ? "deno.lock" : name);
}
