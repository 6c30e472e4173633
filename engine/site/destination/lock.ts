import { dirname } from "node:path";
import { removeQuietly } from "../../files/scratch.ts";

/**
 * Waits for an exclusive lock on a file at `path`, or at `fallback` if the folder
 * of `path` is read-only. Disposing of the lock removes the file.
 */
export function lockFile(path: string, fallback?: string): Disposable {
  let file: Deno.FsFile;
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    file = Deno.openSync(path, { create: true, write: true });
  } catch (error) {
    if (fallback) return lockFile(fallback);
    throw error;
  }
  try {
    file.lockSync(true);
  } catch {
    // The file system has no locks, so go on without one: a single build still
    // works.
  }
  // The last holder removed the file that this process waited for.
  if (file.statSync().nlink === 0) {
    file.close();
    return lockFile(path);
  }
  return {
    [Symbol.dispose](): void {
      removeQuietly(path);
      file.close();
    },
  };
}
