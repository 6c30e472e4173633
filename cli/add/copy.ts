// Copying files into someone's project: all of them, or none.

import { basename, dirname, join } from "node:path";
import { isDirectory } from "../../engine/files/root.ts";
import { removeQuietly } from "../../engine/files/scratch.ts";
import { decodeText } from "../../engine/files/text.ts";

/** How a place on disk compares with the text that is meant for it. */
export type FileState = "absent" | "same" | "different" | "folder";

/** Line ends do not count as a change, since Git alters them on checkout. */
export function stateOf(path: string, text: string): FileState {
  if (isDirectory(path)) return "folder";
  try {
    Deno.lstatSync(path);
  } catch {
    return "absent";
  }
  try {
    const isSame = Deno.statSync(path).isFile &&
      decodeText(Deno.readFileSync(path), path) === text;
    return isSame ? "same" : "different";
  } catch {
    return "different";
  }
}

/** Writes each text beside its path, and renames only once all are written. */
export function writeAll(files: [path: string, text: string][]): void {
  const made: string[] = [];
  const draftOf = (path: string): string =>
    join(dirname(path), `.${basename(path)}.unwrapped-${Deno.pid}`);
  try {
    for (const [path, text] of files) {
      makeFolder(dirname(path), made);
      made.push(draftOf(path));
      Deno.writeTextFileSync(draftOf(path), text);
    }
  } catch (error) {
    made.forEach(removeQuietly);
    throw error;
  }
  for (const [path] of files) Deno.renameSync(draftOf(path), path);
}

/** Notes in `made` each folder that it had to make. */
function makeFolder(path: string, made: string[]): void {
  if (isDirectory(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path), made);
  Deno.mkdirSync(path);
  made.push(path);
}
