// Downloads an example's packages into Deno's cache. Deno runs no install script
// there, and nothing here runs a package's code.

import { join } from "node:path";
import { denoPath } from "../base/deno_path.ts";
import { ProblemError } from "../base/problem.ts";
import pLimit from "../deps/p_limit.ts";
import { withFiles } from "../files/scratch.ts";
import { lineAt } from "../files/text.ts";
import type { Example } from "./types.ts";
import { importsOf } from "./imports.ts";
import { type Npm, type Package, parseNpm, pinsOf } from "./packages.ts";

/** An example's packages on this machine. */
export interface Installation {
  /** Deno's folder for all of npm. */
  cache: string;
  /** The text of a lock file that is complete, even if the book's is not. */
  lock: string;
  /** By Deno's id, with all that they depend on. */
  packages: Record<string, InstalledPackage>;
  /** The id for each `npm:name@version` that the example imports. */
  ids: Record<string, string>;
}

export interface InstalledPackage extends Package {
  localPath: string;
  registryUrl: string;
  /** Ids. */
  dependencies: string[];
}

interface DenoInfo {
  npmCache: string;
  modules: { specifier: string; npmPackage?: string }[];
  npmPackages: Installation["packages"];
}

export const DOWNLOAD_SECONDS = 600;

/** Keeps Deno's error messages fit to quote. */
export const QUIET_ENVIRONMENT = { NO_COLOR: "1", RUST_BACKTRACE: "0" };

/** Each download is a Deno process of up to 100 MiB, and a book may need dozens. */
const downloads = pLimit(4);
const installations = new Map<string, Promise<Installation>>();
let npmCache: string | undefined;

/** Examples with the same packages share one download. */
export async function install(
  example: Example,
): Promise<Installation | undefined> {
  const pins = pinsOf(example.npm?.imports ?? {});
  if (pins.length === 0) return undefined;
  const { lock } = example.npm!;
  const key = JSON.stringify([pins, lock]);
  try {
    return await installations
      .getOrInsertComputed(key, () => downloads(download, pins, lock));
  } catch (error) {
    // A failed download is not cached, so that `serve` can try again.
    installations.delete(key);
    throw cannotInstall(example, (error as Error).message);
  }
}

/**
 * The versions that Deno chooses today for an example's packages, unless the book's
 * lock file pins them all. Their dependencies may have changed since the last build.
 */
export async function unlockedVersions(example: Example): Promise<string[]> {
  const { npm, unresolved } = example;
  const isLocked = (pin: string): boolean => pin in npm!.lock.specifiers;
  if (!npm || unresolved || pinsOf(npm.imports).every(isLocked)) return [];
  return Object.keys((await install(example))!.packages).sort();
}

function download(pins: string[], lock: Npm["lock"]): Promise<Installation> {
  const files = {
    "deno.json": JSON.stringify({ nodeModulesDir: "none" }),
    "deno.lock": JSON.stringify(lock),
    "all.js": pins.map((pin) => `import "${pin}";\n`).join(""),
  };
  return withFiles(files, async (folder) => {
    // `info` would download them too, but says nothing if that fails.
    await deno(folder, "cache", "all.js");
    const { modules, npmPackages } = await denoInfo(folder, "all.js");
    npmCache ??= (await denoInfo(folder)).npmCache;
    return {
      cache: npmCache,
      lock: Deno.readTextFileSync(join(folder, "deno.lock")),
      packages: npmPackages,
      ids: Object.fromEntries(
        modules.flatMap(({ specifier, npmPackage }) =>
          npmPackage ? [[specifier.replace("npm:/", "npm:"), npmPackage]] : []
        ),
      ),
    };
  });
}

async function denoInfo(cwd: string, ...entry: string[]): Promise<DenoInfo> {
  return JSON.parse(await deno(cwd, "info", "--json", ...entry));
}

/** Runs Deno in the user's environment, which may name a registry or a proxy. */
async function deno(
  cwd: string,
  verb: string,
  ...args: string[]
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(denoPath(), {
    args: [verb, "--quiet", ...args],
    cwd,
    env: { DENO_NO_PACKAGE_JSON: "1", ...QUIET_ENVIRONMENT },
    signal: AbortSignal.timeout(DOWNLOAD_SECONDS * 1000),
  }).output();
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  throw new Error(
    decoder.decode(stderr).replace(/^ +at file:.*\n/gm, "") ||
      `No answer in ${DOWNLOAD_SECONDS} s.`,
  );
}

/** Blames the imports that Deno names, or all of them if it names none. */
function cannotInstall(example: Example, detail: string): ProblemError {
  const { npm, remote } = example;
  const files = { ...example.files, ...remote };
  const all = importsOf(files).flatMap((found) => {
    const target = npm!.imports[found.specifier];
    return target ? [{ ...found, ...parseNpm(target) }] : [];
  });
  const words = detail.split(/[\s'"]+|(?<=\w)@/);
  const named = all.filter(({ name }) => words.includes(name));
  const blamed = named.length > 0 ? named : all;
  const names = new Set(blamed.map((p) => `${p.name}@${p.version}`));
  // A JSX runtime is imported by no line of the example.
  const [{ file, offset } = { file: example.path, offset: 0 }] = blamed;
  return new ProblemError({
    file,
    line: lineAt(files[file], offset),
    message: `Cannot download ${[...names].join(", ")}.`,
    detail,
    remedy: /does not exist|' matching '/.test(detail)
      ? "Correct the package's name or version."
      : /checksum|integrity|lockfile/i.test(detail)
      ? "The package is not the one in the lock file. Restore that file, or remove the package's entry if you trust the change."
      : "Check that the npm registry can be reached. A package is downloaded once, on first use.",
  });
}
