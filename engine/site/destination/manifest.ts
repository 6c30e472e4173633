// The list of the files that a build wrote, which tells them from the author's.

import { join, posix } from "node:path";
import { ProblemError } from "../../base/problem.ts";
import type { SiteFiles } from "../../base/urls.ts";
import { isDirectory } from "../../files/root.ts";

/** Marks a folder as one of our builds, and holds the manifest. */
export const BUILD_MARK = ".unwrapped";

/** What a destination holds, by path in the site. */
export interface Survey {
  /** The files that a build wrote. */
  built: Set<string>;
  /** The other files, symbolic links and folders. */
  foreign: string[];
  /** False for the site of an earlier release. */
  hasManifest: boolean;
}

export function manifest(paths: Iterable<string>): string {
  const about = "Built by Unwrapped. The next build replaces these files only.";
  const files = [...new Set(paths)].sort();
  return `${JSON.stringify({ about, files }, null, 1)}\n`;
}

/**
 * Follows no symbolic link, so no manifest can lead outside `target`. Throws if
 * writing `files` would overwrite a foreign file.
 */
export function survey(target: string, files: SiteFiles): Survey {
  const paths = readManifest(target);
  const listed = new Set(paths ?? files.keys());
  const [oldFolders, newFolders] = [listed, files.keys()].map(foldersOf);
  const found: Survey = { built: new Set(), foreign: [], hasManifest: !!paths };
  const visit = (folder: string): void => {
    for (const entry of Deno.readDirSync(join(target, folder))) {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory && (oldFolders.has(path) || newFolders.has(path))) {
        visit(path);
      } else if (entry.isFile && listed.has(path)) found.built.add(path);
      else if (path !== BUILD_MARK) found.foreign.push(path);
    }
  };
  if (isDirectory(target)) visit(".");

  const clashes = found.foreign
    .filter((path) => files.has(path) || newFolders.has(path));
  if (clashes.length === 0) return found;
  throw new ProblemError(...clashes.map((path) => ({
    file: join(target, path),
    message: "No build wrote this, and the site now needs its path.",
    remedy: "Move or delete it, or rename the file in docs/ that has its path.",
  })));
}

/**
 * The paths that the last build wrote. `undefined` if `.unwrapped` has no list,
 * as in a site of an earlier release. Only the new site's paths then count as a
 * build's.
 */
function readManifest(target: string): string[] | undefined {
  try {
    const { files } = JSON.parse(
      Deno.readTextFileSync(join(target, BUILD_MARK)),
    );
    return files.map(String);
  } catch (error) {
    return error instanceof Deno.errors.NotFound ? [] : undefined;
  }
}

function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set([...paths].map(posix.dirname));
  // A Set's iterator also visits what is added meanwhile.
  for (const folder of folders) folders.add(posix.dirname(folder));
  return folders;
}
