import type { Fn } from "./types.ts";

export interface CacheOptions {
  /** Milliseconds for which a result is kept. The default is for ever. */
  ttl?: number;
  /** Calls with the same key share a result. The default is JSON. */
  key?: (args: unknown[]) => string;
}

export function withCache<This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  { ttl = Infinity, key = JSON.stringify }: CacheOptions = {},
): typeof fn {
  type Store = Map<string, { result: Result; expires: number }>;
  const stores = new WeakMap<object, Store>();

  return function (...args) {
    // Each instance has its own store. A plain call has none, so fn stands in.
    const owner: object = Object(this ?? fn);
    const store: Store = stores.get(owner) ?? new Map();
    stores.set(owner, store);

    const id = key(args);
    const entry = store.get(id);
    if (entry && performance.now() < entry.expires) return entry.result;

    const result = fn.apply(this, args);
    store.set(id, { result, expires: performance.now() + ttl });
    return result;
  };
}
