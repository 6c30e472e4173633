import { LRUCache } from "lru-cache";
import memoize, { memoizeDecorator } from "memoize";
import { cache } from "../../examples/recipes/cache.ts";
import { cache as shortCache } from "../../examples/recipes/short/cache.ts";
import { decorator } from "../../examples/recipes/decorator.ts";

/** Called with one key or two, and returns a number for the loop to sum. */
export type Subject = (a: Key, b: Key) => number;
export type Key = number | string;

export interface Contest {
  name: string;
  peerName: string;
  keys: "numbers" | "strings";
  /** Each makes a fresh subject. */
  ours(): Subject;
  peer(): Subject;
}

export const KEY_COUNT = 512;
const MAX_SIZE = 1024;
const TTL = 3_600_000;
const weigh = (a: Key): number => String(a).length;
const weighBoth = (a: Key, b: Key): number => weigh(a) + weigh(b);

/** The thinnest memoizer that lru-cache allows: no `this`, no `undefined`. */
export function overLruCache<K extends Key>(
  fn: (a: K) => number,
  max: number,
): (a: K) => number {
  const entries = new LRUCache<K, number>({ max });
  return (a) => {
    let value = entries.get(a);
    if (value === undefined) entries.set(a, value = fn(a));
    return value;
  };
}

function forwarding<A extends unknown[], R>(
  fn: (...args: A) => R,
): (...args: A) => R {
  return function (this: unknown, ...args) {
    return fn.apply(this, args);
  };
}

class Scale {
  @cache({ maxSize: Infinity })
  ours(a: Key): number {
    return weigh(a);
  }

  @shortCache(MAX_SIZE)
  short(a: Key): number {
    return weigh(a);
  }

  @shortCache(MAX_SIZE, { ttl: TTL })
  shortWithTtl(a: Key): number {
    return weigh(a);
  }

  @memoizeDecorator()
  peer(a: Key): number {
    return weigh(a);
  }
}

function withOneKey(fn: (a: Key) => number): Subject {
  return (a) => fn(a);
}

export const CONTESTS: Contest[] = [
  ...(["numbers", "strings"] as const).flatMap((keys): Contest[] => [{
    name: `one argument, unbounded, ${keys}`,
    peerName: "memoize",
    keys,
    ours: () => withOneKey(cache(weigh, { maxSize: Infinity })),
    peer: () => withOneKey(memoize(weigh)),
  }, {
    name: `one argument, bounded, ${keys}`,
    peerName: "lru-cache",
    keys,
    ours: () => withOneKey(cache(weigh, { maxSize: MAX_SIZE })),
    peer: () => withOneKey(overLruCache(weigh, MAX_SIZE)),
  }]),
  {
    name: "one argument, half the calls evict",
    peerName: "lru-cache",
    keys: "numbers",
    ours: () => withOneKey(cache(weigh, { maxSize: KEY_COUNT / 2 })),
    peer: () => withOneKey(overLruCache(weigh, KEY_COUNT / 2)),
  },
  {
    name: "two arguments",
    peerName: "memoize, joined key",
    keys: "numbers",
    ours: () => cache(weighBoth, { maxSize: Infinity }),
    peer: () => memoize(weighBoth, { cacheKey: ([a, b]) => `${a},${b}` }),
  },
  {
    name: "method",
    peerName: "memoizeDecorator",
    keys: "numbers",
    ours() {
      const scale = new Scale();
      return (a) => scale.ours(a);
    },
    peer() {
      const scale = new Scale();
      return (a) => scale.peer(a);
    },
  },
  ...(["short", "shortWithTtl"] as const).map((method): Contest => ({
    name: method === "short" ? "short form" : "short form, with ttl",
    peerName: "lru-cache, no ttl",
    keys: "strings",
    ours() {
      const scale = new Scale();
      return (a) => scale[method](a);
    },
    peer: () => withOneKey(overLruCache(weigh, MAX_SIZE)),
  })),
  {
    name: "bare decorator()",
    peerName: "hand-written wrapper",
    keys: "numbers",
    ours: () => decorator((call) => call.proceed())(Math.max as Subject),
    peer: () => forwarding(Math.max as Subject),
  },
];
