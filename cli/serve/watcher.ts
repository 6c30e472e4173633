import { join, posix, relative } from "node:path";
import { isDirectory, toPosix } from "../../engine/files/root.ts";

/** An editor's save is often several writes in a row. */
const SETTLE_MS = 25;

const EDITOR_LITTER = /(^|\/)(\.[^/]*|[^/]*~|#[^/]*#|4913)$/;

/** Watches docs/, examples/, and any other file of the root that a build read. */
export class Watcher {
  readonly #root: string;
  readonly #files = new Set<string>();
  readonly #folders = new Map<string, Deno.FsWatcher>();
  #change = Promise.withResolvers<void>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(root: string) {
    this.#root = Deno.realPathSync(root);
    this.include([]);
  }

  /** Also watches these paths, relative to the root, which need not exist. */
  include(paths: Iterable<string>): void {
    for (const path of paths) {
      if (isSource(path)) continue;
      // Each folder on the way, since it may be the one that appears or goes.
      for (let step = path; step !== "."; step = posix.dirname(step)) {
        this.#files.add(step);
      }
    }
    const others = [...this.#files].map((file) => posix.dirname(file));
    for (const folder of [".", "docs", "examples", ...others]) {
      this.#watch(folder);
    }
  }

  /** Resolves once something has changed since it last resolved. */
  async changed(): Promise<void> {
    await this.#change.promise;
    this.#change = Promise.withResolvers();
    this.include([]);
  }

  async #watch(folder: string): Promise<void> {
    const path = join(this.#root, folder);
    if (this.#folders.has(folder) || !isDirectory(path)) return;
    try {
      const events = Deno.watchFs(path, { recursive: isSource(folder) });
      this.#folders.set(folder, events);
      for await (const { kind, paths } of events) {
        if (kind === "access") continue;
        for (const changed of paths) {
          this.#notice(toPosix(relative(this.#root, changed)));
        }
      }
    } catch (error) {
      this.#folders.delete(folder);
      console.error(`Cannot watch ${path}: ${(error as Error).message}`);
    }
  }

  #notice(path: string): void {
    const matters = isSource(path) && !EDITOR_LITTER.test(path);
    if (!matters && !this.#files.has(path)) return;
    // A watched folder that was replaced needs a new watch.
    this.#folders.get(path)?.close();
    this.#folders.delete(path);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#change.resolve(), SETTLE_MS);
  }
}

function isSource(path: string): boolean {
  return /^(docs|examples)(\/|$)/.test(path);
}
