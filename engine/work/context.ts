import { join } from "node:path";
import { DEFAULT_LIMITS, type Limits } from "../base/limits.ts";
import { Root } from "../files/root.ts";
import { Cache } from "./cache.ts";
import { Schedule } from "./schedule.ts";

export interface ContextOptions {
  /** The folder that no embed or import may leave. */
  root: string;
  /** Whether to use `_cache/` in the root. */
  cache: boolean;
  /** Whether to run every example, even if the cache holds its run. */
  rerun?: boolean;
  /** Seconds for each example. */
  timeout?: number;
  /** Called as jobs finish, with the counts of finished and started jobs. */
  onProgress?: (done: number, total: number) => void;
}

/** What the steps of one build share: its files, cache, cores and limits. */
export class BuildContext {
  readonly root: Root;
  readonly cache: Cache;
  readonly schedule: Schedule = new Schedule();
  readonly limits: Limits;
  readonly rerun: boolean;
  /** How many jobs were run, and how many came from the cache. */
  readonly counts = { run: 0, cached: 0 };
  readonly #onProgress: ContextOptions["onProgress"];
  #finished = 0;

  /** Each command prunes its cache, so each has a `cacheName` of its own. */
  constructor(
    { root, cache, rerun = false, timeout, onProgress }: ContextOptions,
    cacheName = "build",
  ) {
    this.root = new Root(root);
    this.cache = new Cache(cache ? join(root, "_cache", cacheName) : undefined);
    this.limits = {
      ...DEFAULT_LIMITS,
      seconds: timeout ?? DEFAULT_LIMITS.seconds,
    };
    this.rerun = rerun;
    this.#onProgress = onProgress;
  }

  /**
   * Caches `work` by `key` and the limits, and counts it for the progress line
   * and the summary.
   */
  job<T>(key: unknown, work: () => Promise<T>): Promise<T> {
    this.counts.cached++;
    return this.cache.remember([this.limits, key], () => {
      this.counts.cached--;
      this.counts.run++;
      return work()
        .finally(() => this.#onProgress?.(++this.#finished, this.counts.run));
    }, this.rerun);
  }
}
