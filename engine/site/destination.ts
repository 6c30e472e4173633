// Writes the site so that the destination holds one whole build, and loses no
// file that a build did not write.

import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ProblemError } from "../base/problem.ts";
import type { SiteFiles } from "../base/urls.ts";
import { isDirectory, isInside, realPath } from "../files/root.ts";
import { removeQuietly, writeFiles } from "../files/scratch.ts";
import { lockFile } from "./destination/lock.ts";
import { BUILD_MARK, manifest, survey } from "./destination/manifest.ts";
import { type Move, moveAll } from "./destination/moves.ts";

/** A build's lock file or draft folder, in the destination or beside it. */
export const TEMPORARY_NAME = /\.unwrapped-(?:\d+|lock)$/;

/** What a system leaves in a folder that is otherwise empty. */
const SYSTEM_FILES = [".DS_Store", "lost+found"];

/** Refuses a destination that is the book's source, or another program's folder. */
export function checkDestination(dest: string, root: string): void {
  const reject = (reason: string): never => {
    throw new ProblemError({
      message: `The destination ${dest} ${reason}.`,
      remedy: "Give --dest a new or empty folder.",
    });
  };
  const target = resolved(dest);
  const sources = ["docs", "examples", "_cache"]
    .map((folder) => resolved(join(root, folder)));
  if (
    isInside(target, resolved(root)) || sources.some((s) => isInside(s, target))
  ) {
    reject("would put the site over or among the book's own files");
  }
  if (existsSync(dest) && !isDirectory(dest)) reject("is a file");
  const names = namesIn(dest)
    .filter((name) =>
      !SYSTEM_FILES.includes(name) && !TEMPORARY_NAME.test(name)
    );
  if (names.length > 0 && !names.includes(BUILD_MARK)) {
    reject("holds files, and is not one of our builds");
  }
}

/**
 * Replaces the last build's files with `files`. Synchronous, so that Ctrl-C is
 * never handled halfway.
 */
export function replaceDestination(dest: string, files: SiteFiles): void {
  const target = resolved(dest);
  const beside = join(dirname(target), `.${basename(target)}`);
  try {
    using _lock = lockFile(
      `${beside}.unwrapped-lock`,
      join(target, ".unwrapped-lock"),
    );
    removeAbandonedDrafts(dirname(target), basename(beside));
    removeAbandonedDrafts(target, "");
    const draft = `.unwrapped-${Deno.pid}`;
    if (!swapFolder(target, beside + draft, files)) {
      replaceFiles(target, join(target, draft), files);
    }
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    throw new ProblemError({
      message: `The site cannot be written to ${dest}: ${
        (error as Error).message
      }`,
      remedy: "Give --dest a new folder inside one that you may write to.",
    });
  }
}

/**
 * Swaps `target` for a new folder, which even a killed build cannot leave half
 * done. False if `target` holds foreign files or cannot move, as a mount point.
 */
function swapFolder(target: string, draft: string, files: SiteFiles): boolean {
  const hasForeign = (): boolean => survey(target, files).foreign.length > 0;
  if (hasForeign()) return false;
  try {
    writeFiles(join(draft, "new"), [
      ...files,
      [BUILD_MARK, manifest(files.keys())],
    ]);
    // The author may have added a file while the draft was written.
    if (hasForeign()) return false;
    moveAll([
      ...existsSync(target) ? [{ from: target, to: join(draft, "old") }] : [],
      { from: join(draft, "new"), to: target },
    ]);
    return true;
  } catch (error) {
    if (error instanceof ProblemError || !isDirectory(target)) throw error;
    return false;
  } finally {
    removeQuietly(draft);
  }
}

/** Replaces the build's files one by one, once all are written in `draft`. */
function replaceFiles(target: string, draft: string, files: SiteFiles): void {
  const { built, foreign, hasManifest } = survey(target, files);
  // By way of a rename, so that a killed build leaves no half of a manifest.
  const list = (paths: Iterable<string>): void => {
    writeFiles(draft, [[BUILD_MARK, manifest(paths)]]);
    Deno.renameSync(join(draft, BUILD_MARK), join(target, BUILD_MARK));
  };
  const remove = (path: string): Move => ({
    from: join(target, path),
    to: join(draft, "old", path),
  });
  try {
    writeFiles(join(draft, "new"), files);
    // Lists both sites, so that the next build can repair what a killed one leaves.
    list([...built, ...files.keys()]);
    try {
      moveAll([
        ...[...built].filter((path) => !files.has(path))
          .map((path) => ({ ...remove(path), removesEmptyFolders: true })),
        ...[...files.keys()].flatMap((path) => [
          ...built.has(path) ? [remove(path)] : [],
          { from: join(draft, "new", path), to: join(target, path) },
        ]),
      ]);
    } catch (error) {
      list(built);
      throw error;
    }
    list(files.keys());
  } finally {
    removeQuietly(draft);
  }
  if (hasManifest || foreign.length === 0) return;
  console.warn(
    `${target} has no list of its files, so these were kept. Delete any that an earlier build wrote:\n  ${
      foreign.sort().join("\n  ")
    }`,
  );
}

/** While the lock is held, any draft is that of a build that was killed. */
function removeAbandonedDrafts(folder: string, prefix: string): void {
  for (const name of namesIn(folder)) {
    if (
      name.startsWith(prefix) &&
      /^\.unwrapped-\d+$/.test(name.slice(prefix.length))
    ) {
      removeQuietly(join(folder, name));
    }
  }
}

function namesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name);
  } catch {
    // Writing to the folder will report why it cannot be read.
    return [];
  }
}

/** The real path of something that need not exist yet. */
function resolved(path: string): string {
  const above = dirname(path);
  // A drive that is not there is its own parent.
  if (above === path) return path;
  return realPath(path) ?? join(resolved(above), basename(path));
}
