import { dirname, join } from "node:path";

let folder: string | undefined;
let count = 0;

/** This process's temporary folder, which is removed when it exits. */
export function scratchFolder(): string {
  if (folder === undefined) {
    const made = Deno.makeTempDirSync({ prefix: "unwrapped-" });
    folder = Deno.realPathSync(made);
    addEventListener("unload", () => removeQuietly(made));
  }
  return folder;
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
