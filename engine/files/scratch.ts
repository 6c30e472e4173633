import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

let folder: string | undefined;
let count = 0;

/** This process's temporary folder, which is removed when it exits. */
export function scratchFolder(): string {
  // Added on use, so that it comes after the listener that kills our children.
  addEventListener("unload", removeScratch);
  return folder ??= Deno.realPathSync(
    Deno.makeTempDirSync({ dir: writablePlace(), prefix: "unwrapped-" }),
  );
}

/** For when nothing is under way. The next use makes a new folder. */
export function removeScratch(): void {
  if (folder) removeQuietly(folder);
  folder = undefined;
}

/** Lume's usual permissions allow writing in the project alone. */
function writablePlace(): string | undefined {
  const { state } = Deno.permissions.querySync({
    name: "write",
    path: tmpdir(),
  });
  if (state === "granted") return undefined;
  Deno.mkdirSync("_cache", { recursive: true });
  return "_cache";
}

/** Writes `files` to a fresh folder that lasts as long as `use` takes. */
export async function withFiles<T>(
  files: Record<string, string>,
  use: (folder: string) => Promise<T>,
): Promise<T> {
  const path = join(scratchFolder(), String(++count));
  try {
    Deno.mkdirSync(path);
    writeFiles(path, Object.entries(files));
    return await use(path);
  } finally {
    removeQuietly(path);
  }
}

/** Writes files under `folder`, making the folders on their way. */
export function writeFiles(
  folder: string,
  files: Iterable<[string, string | Uint8Array]>,
): void {
  for (const [name, content] of files) {
    const path = join(folder, name);
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "string") Deno.writeTextFileSync(path, content);
    else Deno.writeFileSync(path, content);
  }
}

/** For litter: what cannot be removed is not worth failing a build for. */
export function removeQuietly(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch {
    // Already gone, or still held by a process that is being killed.
  }
}
