// The npm packages that an example imports.

import type { Problem } from "../base/problem.ts";
import { lineAt } from "../files/text.ts";
import type { Example } from "./example.ts";
import { importsOf } from "./imports.ts";

/** What an example needs from npm. */
export interface Npm {
  /** What each import stands for: `lit/a.js` → `npm:lit@3.3.3/a.js`. */
  imports: Record<string, string>;
  /** As much of the book's lock file as those imports reach. */
  lock: Lock;
}

/** The part of `deno.lock` that is about npm. */
export interface Lock {
  version: string;
  specifiers: Record<string, string>;
  npm: Record<string, LockedPackage>;
}

interface LockedPackage {
  dependencies?: string[];
  optionalDependencies?: string[];
}

export interface Package {
  name: string;
  version: string;
}

const NPM = /^npm:\/?((?:@[^/@]+\/)?[^/@]+)(?:@([^/]*))?(\/.*)?$/;
const EXACT = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;

/** The parts of an `npm:` specifier. An absent part is an empty string. */
export function parseNpm(specifier: string): Package & { subpath: string } {
  const [, name = "", version = "", subpath = ""] = NPM.exec(specifier) ?? [];
  return { name, version, subpath };
}

/** The packages that an example itself imports, sorted, for a label. */
export function packagesOf({ npm }: Pick<Example, "npm">): Package[] {
  return pinsOf(npm?.imports ?? {}).map(parseNpm)
    .filter(({ name }) => !name.startsWith("@types/"))
    .map(({ name, version }) => ({ name, version }));
}

/** Each package once, as `npm:lit@3.3.3`. */
export function pinsOf(imports: Npm["imports"]): string[] {
  const pins = Object.values(imports).map(parseNpm)
    .filter(({ version }) => EXACT.test(version))
    .map(({ name, version }) => `npm:${name}@${version}`);
  return [...new Set(pins)].sort();
}

/** The imports in `files` that are from npm, by themselves or through `map`. */
export function npmImports(
  files: Example["files"],
  map: Record<string, string>,
): Npm["imports"] {
  const imports: Npm["imports"] = {};
  for (const { specifier } of importsOf(files)) {
    const target = mapped(specifier, map);
    if (!target.startsWith("npm:")) continue;
    imports[specifier] = target;
    const types = `@types/${parseNpm(target).name.replace(/^@(.*)\//, "$1__")}`;
    if (map[types]?.startsWith("npm:")) imports[types] = map[types];
  }
  return imports;
}

/** `lit` in the map also stands for `lit/…`, as it does in `deno.json`. */
function mapped(specifier: string, map: Record<string, string>): string {
  const key = Object.keys(map).sort((a, b) => b.length - a.length).find((key) =>
    key === specifier || specifier.startsWith(key.replace(/\/?$/, "/"))
  );
  return key ? map[key] + specifier.slice(key.length) : specifier;
}

/** The entries of a lock file for these imports and all they depend on. */
export function lockFor(imports: Npm["imports"], whole: Partial<Lock>): Lock {
  const { version = "5", specifiers = {}, npm = {} } = whole;
  const lock: Lock = { version, specifiers: {}, npm: {} };
  const keep = (dependency: string): void => {
    // The file gives a version only where the name alone would not do.
    const wanted = dependency.replace(/^.+@npm:/, "");
    const id = wanted in npm
      ? wanted
      : Object.keys(npm).find((id) => id.startsWith(`${wanted}@`));
    if (!id || id in lock.npm) return;
    const { dependencies = [], optionalDependencies = [] } = npm[id];
    lock.npm[id] = npm[id];
    [...dependencies, ...optionalDependencies].forEach(keep);
  };
  for (const pin of pinsOf(imports).filter((pin) => pin in specifiers)) {
    lock.specifiers[pin] = specifiers[pin];
    keep(`${parseNpm(pin).name}@${specifiers[pin]}`);
  }
  return lock;
}

/** The imports whose version could be another tomorrow. */
export function inexactImports({ files, npm }: Example): Problem[] {
  return importsOf(files).flatMap(({ file, specifier, offset, sure }) => {
    const target = npm?.imports[specifier];
    if (!sure || !target) return [];
    const { name, version } = parseNpm(target);
    if (EXACT.test(version)) return [];
    const where = target === specifier ? "" : " in the import map";
    return [{
      file,
      line: lineAt(files[file], offset),
      message: `"${target}"${where} names no exact version.`,
      remedy:
        `Write "npm:${name}@X.Y.Z"${where}, so that the output cannot change by itself. \`npm view ${name} version\` prints the latest.`,
    }];
  });
}
