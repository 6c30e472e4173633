// The npm packages that an example imports.

import type { Problem } from "../base/problem.ts";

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

/** A project's `deno.lock`. Its `specifiers` also cover JSR. */
export interface WholeLock extends Partial<Lock> {
  /** A checksum for each URL. */
  remote?: Record<string, string>;
}

/** What an example needs from the project's node_modules folder. */
export interface NodeModules {
  /** The packages that the example imports, and all their dependencies. */
  packages: (Package & { localPath: string; isImported: boolean })[];
  /** Changes with any file that these packages could load. */
  stamp: string;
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
export function packagesOf(
  { npm, nodeModules }: { npm?: Npm; nodeModules?: NodeModules },
): Package[] {
  return [
    ...pinsOf(npm?.imports ?? {}).map(parseNpm),
    ...nodeModules?.packages.filter(({ isImported }) => isImported) ?? [],
  ]
    .filter(({ name }) => !name.startsWith("@types/"))
    .map(({ name, version }) => ({ name, version }));
}

/** Each package once, as `npm:lit@3.3.3`. */
export function pinsOf(imports: Npm["imports"]): string[] {
  const pins = Object.values(imports).map(parseNpm)
    .map(({ name, version }) => `npm:${name}@${version}`);
  return [...new Set(pins)].sort();
}

export function isExact(version: string): boolean {
  return EXACT.test(version);
}

/** Whether the lock file gives this version for some range of `npm:name` or `jsr:name`. */
export function isLocked(
  lock: WholeLock,
  name: string,
  version: string,
): boolean {
  return lockedId(lock, name, version) !== undefined;
}

/** The version as the lock file has it, with those of any peer dependencies. */
function lockedId(
  { specifiers = {} }: WholeLock,
  name: string,
  version: string,
): string | undefined {
  return specifiers[`${name}@${version}`] ??
    Object.entries(specifiers).find(([range, id]) =>
      range.startsWith(`${name}@`) && id.split("_")[0] === version
    )?.[1];
}

/** The entries of a lock file for these imports and all they depend on. */
export function lockFor(imports: Npm["imports"], whole: WholeLock): Lock {
  const { version = "5", npm = {} } = whole;
  const lock: Lock = { version, specifiers: {}, npm: {} };
  const keep = (dependency: string): void => {
    // A lock file adds the version to a dependency only if it holds several
    // versions.
    const wanted = dependency.replace(/^.+@npm:/, "");
    const id = wanted in npm
      ? wanted
      : Object.keys(npm).find((id) => id.startsWith(`${wanted}@`));
    if (!id || id in lock.npm) return;
    const { dependencies = [], optionalDependencies = [] } = npm[id];
    lock.npm[id] = npm[id];
    [...dependencies, ...optionalDependencies].forEach(keep);
  };
  for (const pin of pinsOf(imports)) {
    const { name, version } = parseNpm(pin);
    const id = lockedId(whole, `npm:${name}`, version);
    if (!id) continue;
    lock.specifiers[pin] = id;
    keep(`${name}@${id}`);
  }
  return lock;
}

/** The problem of an import whose version is not pinned. A URL has no `name`. */
export function unpinned(
  target: string,
  specifier: string,
  name?: string,
): Problem {
  const isMapped = target !== specifier;
  const subject = `"${target}"${
    isMapped ? `, which "${specifier}" stands for,` : ""
  }`;
  const lock =
    "run `deno install --entrypoint` on the example, beside a deno.json, and commit deno.lock";
  return name
    ? {
      message: `${subject} names no exact version, and no lock file pins it.`,
      remedy: `So that the output cannot change by itself, write "${
        target.slice(0, "npm:".length)
      }${name}@X.Y.Z", or ${lock}.`,
    }
    : {
      message: `${subject} is a URL that no lock file pins.`,
      remedy: `So that the output cannot change by itself, ${lock}.`,
    };
}
