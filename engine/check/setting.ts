import type { Example } from "../example/example.ts";
import { pinsOf } from "../example/packages.ts";

const CHANGES_GLOBALS = /\bdeclare\s+(?:global|module)\b|^\/\/\/\s*<reference/m;

/**
 * Examples may share a program only if none can tell: they have the same
 * options and see the same globals. Else one could pass by leaning on another.
 */
export function settingOf(example: Example): string {
  const { words, npm, nodeModules, compilerOptions } = example;
  return JSON.stringify([
    // Not `decoratorsOf`: its module would slow the start of the checker's thread.
    words.includes("legacy"),
    words.includes("metadata"),
    npm && [pinsOf(npm.imports), npm.lock],
    nodeModules,
    compilerOptions,
    filesWithGlobals(example),
  ]);
}

export function filesWithGlobals(example: Example): string[] {
  const files = { ...example.files, ...example.remote };
  return Object.keys(files).sort().filter((path) =>
    /\.d\.[cm]?ts$/.test(path) || CHANGES_GLOBALS.test(files[path])
  );
}
