import { existsSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";

const ATTEMPTS = 20;

/** On Windows, a virus scanner or an indexer holds new files for a moment. */
const WAIT_MS = 10;

export interface Move {
  from: string;
  to: string;
  /** Whether to remove the folders above `from` that the move leaves empty. */
  removesEmptyFolders?: boolean;
}

/** Makes every move or, if one fails, undoes them all. Overwrites nothing. */
export function moveAll(moves: Move[]): void {
  let done = 0;
  try {
    for (; done < moves.length; done++) move(moves[done]);
  } catch (error) {
    removeEmptyFolders(moves[done].to);
    for (const { from, to } of moves.slice(0, done).reverse()) {
      move({ from: to, to: from, removesEmptyFolders: true });
    }
    throw error;
  }
}

function move({ from, to, removesEmptyFolders }: Move): void {
  // Such as the author's `Index.html`, on a file system that ignores letter case.
  if (existsSync(to)) throw new Error(`${to} is in the way.`);
  Deno.mkdirSync(dirname(to), { recursive: true });
  rename(from, to);
  if (removesEmptyFolders) removeEmptyFolders(from);
}

function removeEmptyFolders(file: string): void {
  try {
    for (let path = dirname(file);; path = dirname(path)) rmdirSync(path);
  } catch {
    // This folder is not empty.
  }
}

function rename(from: string, to: string): void {
  for (let attempt = 1;; attempt++) {
    try {
      return Deno.renameSync(from, to);
    } catch (error) {
      const mayPass = error instanceof Deno.errors.PermissionDenied;
      if (!mayPass || attempt === ATTEMPTS) throw error;
      const never = new Int32Array(new SharedArrayBuffer(4));
      Atomics.wait(never, 0, 0, WAIT_MS * attempt);
    }
  }
}
