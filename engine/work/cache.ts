import { Buffer } from "node:buffer";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { digest, DIGEST_LENGTH } from "../base/digest.ts";
import { isDirectory } from "../files/root.ts";
import { removeQuietly } from "../files/scratch.ts";
import { SOURCE_VERSION } from "./version.ts";

const ABANDONED_AFTER_MS = 60_000;

/** The name of an entry, or of the draft of one. */
const ENTRY_NAME = new RegExp(
  `^[\\da-f]{${DIGEST_LENGTH}}(\\.[\\da-f-]+\\.tmp)?$`,
);

/**
 * Results by the content that gave them, and by the version of our own source.
 * A key is any JSON value, and a result is plain data, byte arrays and Maps
 * included. Each entry is a file that opens with a checksum, so a damaged one is
 * a miss. Make one for each build.
 */
export class Cache {
  readonly #folder: string | undefined;
  readonly #used = new Set<string>();
  readonly #answers = new Map<string, Promise<unknown>>();

  /** Without a folder, nothing is read or kept. */
  constructor(folder?: string) {
    this.#folder = folder;
  }

  get<T>(key: unknown): T | undefined {
    if (!this.#folder) return undefined;
    try {
      const entry = Deno.readFileSync(this.#path(key));
      const checksum = entry.subarray(0, DIGEST_LENGTH);
      const body = entry.subarray(DIGEST_LENGTH);
      return new TextDecoder().decode(checksum) === digest(body)
        ? deserialize(body)
        : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: unknown, value: unknown): void {
    if (!this.#folder) return;
    const path = this.#path(key);
    const draft = `${path}.${crypto.randomUUID()}.tmp`;
    const body = serialize(value);
    try {
      Deno.mkdirSync(this.#folder, { recursive: true });
      Deno.writeFileSync(
        draft,
        Buffer.concat([Buffer.from(digest(body)), body]),
      );
      Deno.renameSync(draft, path);
    } catch {
      // A read-only or full disk costs the next build time, and nothing else.
      removeQuietly(draft);
    }
  }

  /**
   * The entry for `key`, computed and kept if missing. This instance works each
   * answer out once, and a throw is not kept for the next build. With `refresh`, an
   * earlier build's entry is removed instead of used.
   */
  remember<T>(
    key: unknown,
    compute: () => Promise<T>,
    refresh = false,
  ): Promise<T> {
    return this.#answers.getOrInsertComputed(this.#name(key), async () => {
      if (refresh && this.#folder) removeQuietly(this.#path(key));
      const known = refresh ? undefined : this.get<T>(key);
      if (known !== undefined) return known;
      const value = await compute();
      this.set(key, value);
      return value;
    }) as Promise<T>;
  }

  /** Removes every entry that this instance has not asked for, and no other file. */
  prune(): void {
    if (!this.#folder || !isDirectory(this.#folder)) return;
    for (const { name, isFile } of Deno.readDirSync(this.#folder)) {
      if (!isFile || !ENTRY_NAME.test(name)) continue;
      const path = join(this.#folder, name);
      if (!this.#used.has(name) && !isBeingWritten(path)) removeQuietly(path);
    }
  }

  #path(key: unknown): string {
    const name = this.#name(key);
    this.#used.add(name);
    return join(this.#folder!, name);
  }

  #name(key: unknown): string {
    return digest(JSON.stringify([SOURCE_VERSION, key]));
  }
}

function isBeingWritten(path: string): boolean {
  if (!path.endsWith(".tmp")) return false;
  try {
    return Date.now() - Deno.statSync(path).mtime!.getTime() <
      ABANDONED_AFTER_MS;
  } catch {
    return false;
  }
}
