// Finds the slowest call in a cache's life, and prints it as JSON.
import { cache } from "../../examples/recipes/cache.ts";
import { overLruCache } from "./contests.ts";

export interface PauseResult {
  maxSize: number;
  /** Milliseconds. */
  ours: number;
  peer: number;
  afterExpiry: number;
}

type Cached = (key: number) => number;

const REPEATS = 5;
const identity: Cached = (key) => key;

/** Seeded picks from twice as many keys as fit, so that half the calls evict. */
function timeCalls(cached: Cached, maxSize: number, best: Float64Array): void {
  let seed = 1;
  for (let i = 0; i < best.length; i++) {
    seed = seed * 48271 % 0x7fffffff;
    const start = performance.now();
    cached(seed % (2 * maxSize));
    best[i] = Math.min(best[i], performance.now() - start);
  }
}

function missAfterExpiry(maxSize: number): number {
  const realNow = Date.now;
  const cached = cache(identity, { maxSize, ttl: 60_000 });
  for (let key = 0; key < maxSize; key++) cached(key);
  Date.now = () => realNow() + 60_000;
  const start = performance.now();
  cached(-1);
  const ms = performance.now() - start;
  Date.now = realNow;
  return ms;
}

function measure(maxSize: number): PauseResult {
  // Work that belongs to a call is there in every repeat. An interruption by
  // the system or the collector is not, so each call keeps its best time.
  const [ours, peer] = [0, 1].map(() =>
    new Float64Array(4 * maxSize).fill(Infinity)
  );
  let afterExpiry = Infinity;
  for (let i = 0; i < REPEATS; i++) {
    timeCalls(cache(identity, { maxSize }), maxSize, ours);
    timeCalls(overLruCache(identity, maxSize), maxSize, peer);
    afterExpiry = Math.min(afterExpiry, missAfterExpiry(maxSize));
  }
  const slowest = (times: Float64Array): number =>
    times.reduce((a, b) => Math.max(a, b));
  return { maxSize, ours: slowest(ours), peer: slowest(peer), afterExpiry };
}

if (import.meta.main) console.log(JSON.stringify([1024, 100_000].map(measure)));
