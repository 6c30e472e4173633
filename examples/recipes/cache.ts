import { refuseAboveAuthorize } from "./shared/authorized.ts";
import type {
  InferringDecorator,
  NotYetKnown,
} from "./shared/callback_types.ts";
import { requireAnswer } from "./shared/callbacks.ts";
import { ControlPort } from "./shared/controls.ts";
import { expiryAfter, TTL_RULE } from "./shared/expiry.ts";
import { refuseGenerator } from "./shared/generators.ts";
import { LruTable } from "./shared/lru_table.ts";
import { refuseOneShot } from "./shared/one_shot.ts";
import { FUNCTION_RULE, numberRule } from "./shared/options.ts";
import {
  type LooseFunction,
  type RecipeSite,
  withSpellings,
} from "./shared/spellings.ts";
import { isInstance, StateKeeper } from "./shared/state.ts";
import {
  type CacheStore,
  STORE_RULE,
  StoreTable,
} from "./shared/store_table.ts";
import { followThenable, isThenable } from "./shared/thenable.ts";
import type { AnyFunction } from "./wraps.ts";

export interface CacheOptions<
  This = unknown,
  Args extends unknown[] = unknown[],
  Result = unknown,
> {
  /** How many results to keep. Default: 1024. May be `Infinity`. */
  maxSize?: number | undefined;
  /** How many milliseconds a result stays fresh. Default: for ever. */
  ttl?: number | undefined;
  /** Makes one key from the arguments. Default: each argument is a key. */
  key?: ((this: This, ...args: Args) => unknown) | undefined;
  /** Whether to keep a result, or a promise's value. Default: always. */
  shouldCache?: ((value: Awaited<Result>) => boolean) | undefined;
  /** Where to keep results. Under `@`, a function that gives each its own. */
  store?:
    | CacheStore<Result>
    | ((instance: This) => CacheStore<Result>)
    | undefined;
}

export interface CacheStatistics {
  hits: number;
  misses: number;
  size: number;
  maxSize: number;
}

type CacheSpellings =
  & {
    <F extends AnyFunction>(
      fn: F,
      options?: CacheOptions<
        ThisParameterType<F>,
        Parameters<F>,
        ReturnType<F>
      >,
    ): F;
  }
  & InferringDecorator<NotYetKnown, NotYetKnown[], unknown>
  & {
    <This = NotYetKnown, Args extends unknown[] = NotYetKnown[], R = unknown>(
      options?: CacheOptions<This, Args, R>,
    ): InferringDecorator<This, Args, R>;
  };

interface CacheState {
  readonly table: LruTable;
  readonly maxSize: number;
  /** The receiver whose calls are filed under their arguments alone. */
  owner: unknown;
  hits: number;
  misses: number;
  keysOf(receiver: unknown, args: unknown[]): unknown[];
}

const CACHE_PORT = new ControlPort<CacheState>("cache");

// No caller can pass this, so a receiver is never mistaken for an argument.
const RECEIVER_FOLLOWS = Symbol("receiver");

/**
 * Remembers a function's results by its arguments.
 *
 * @example
 * const price = cache(lookUpPrice, { maxSize: 100, ttl: 60_000 });
 * class Shop { @cache price(id: string) {} }
 */
export const cache: CacheSpellings = withSpellings({
  name: "cache",
  rules: {
    maxSize: numberRule(
      "a whole number, 1 or more, or Infinity",
      (size) => size >= 1 && Math.floor(size) === size,
    ),
    ttl: TTL_RULE,
    key: FUNCTION_RULE,
    shouldCache: FUNCTION_RULE,
    store: STORE_RULE,
  },
  otherwise: "put it on a function or a method; a getter takes cachedProperty",
  wrap(fn, options: CacheOptions, site): LooseFunction {
    refuseGenerator("cache", fn, site);
    refuseAboveAuthorize("cache", fn, site);
    const states = keepCacheState(options, site);

    function compute(
      state: CacheState,
      keys: unknown[],
      receiver: unknown,
      args: unknown[],
    ): unknown {
      state.misses++;
      const result = fn.apply(receiver, args);
      const given = isThenable(result)
        ? filePromise(state.table, keys, result, options, site)
        : fileValue(state.table, keys, result, options, site);
      state.table.trim(state.maxSize);
      return given;
    }

    function lookUp(this: unknown, ...args: unknown[]): unknown {
      const state = states.of(this);
      const keys = state.keysOf(this, args);
      const found = state.table.find(keys);
      if (found === undefined) return compute(state, keys, this, args);
      state.hits++;
      return found.value;
    }
    if (options.key || options.store) return CACHE_PORT.attach(lookUp, states);

    // A short cut for the commonest call. As long as `args` is only indexed or
    // applied, the engine makes no array for it.
    const onlyState = states.perInstance ? undefined : states.of(undefined);
    function lookUpOne(this: unknown, ...args: unknown[]): unknown {
      const state = onlyState ?? states.of(this);
      if (args.length !== 1 || this !== state.owner) {
        return lookUp.apply(this, args);
      }
      const found = state.table.findOne(args[0]);
      if (found === undefined) {
        return compute(state, [args[0]], this, [args[0]]);
      }
      state.hits++;
      return found.value;
    }
    return CACHE_PORT.attach(lookUpOne, states);
  },
});

/** `cacheInfo(fn)`, or `cacheInfo(object.method, object)`. */
export function cacheInfo(fn: AnyFunction, instance?: object): CacheStatistics {
  const [state] = CACHE_PORT.states("cacheInfo", fn, instance);
  const { hits, misses, table, maxSize } = state;
  return { hits, misses, size: table.size, maxSize };
}

/** Forgets every result and resets the statistics. */
export function cacheClear(fn: AnyFunction, instance?: object): void {
  for (const state of CACHE_PORT.states("cacheClear", fn, instance)) {
    state.table.clear();
    state.hits = state.misses = 0;
  }
}

/** Whether `args` would be a hit. It does not make the entry recently used. */
export function cacheHas<F extends AnyFunction>(
  fn: F,
  args: Parameters<F>,
  instance?: object,
): boolean {
  return CACHE_PORT.states("cacheHas", fn, instance).some((state) =>
    state.table.has(state.keysOf(instance ?? state.owner, args))
  );
}

/** Forgets the result for `args`, and says whether there was one. */
export function cacheDelete<F extends AnyFunction>(
  fn: F,
  args: Parameters<F>,
  instance?: object,
): boolean {
  let found = false;
  for (const state of CACHE_PORT.states("cacheDelete", fn, instance)) {
    const keys = state.keysOf(instance ?? state.owner, args);
    found ||= state.table.has(keys);
    state.table.delete(keys);
  }
  return found;
}

function isWanted(value: unknown, test: CacheOptions["shouldCache"]): boolean {
  return !test || requireAnswer("cache", "shouldCache", test(value));
}

function fileValue(
  table: LruTable,
  keys: unknown[],
  value: unknown,
  { ttl = Infinity, shouldCache }: CacheOptions,
  site: RecipeSite,
): unknown {
  if (!isWanted(value, shouldCache)) return value;
  refuseOneShot("cache", site.name, value);
  table.add(keys, value, expiryAfter(ttl));
  return value;
}

/** Files it at once, so that calls which overlap share it. */
function filePromise(
  table: LruTable,
  keys: unknown[],
  result: PromiseLike<unknown>,
  { ttl = Infinity, shouldCache }: CacheOptions,
  site: RecipeSite,
): unknown {
  // By the time it settles, it may have been evicted, cleared or replaced.
  function forget(): void {
    if (table.nodeAt(keys)?.value === shared) table.delete(keys);
  }
  async function settle(promise: Promise<unknown>): Promise<unknown> {
    try {
      const value = await promise;
      refuseOneShot("cache", site.name, value);
      if (!isWanted(value, shouldCache)) forget();
      const node = table.nodeAt(keys);
      if (node && node.value === shared) node.expires = expiryAfter(ttl);
      return value;
    } catch (error) {
      forget();
      throw error;
    }
  }
  const shared = followThenable(result, settle, forget);
  table.add(keys, shared);
  return shared;
}

function keepCacheState(
  { maxSize = 1024, key, store }: CacheOptions,
  site: RecipeSite,
): StateKeeper<CacheState> {
  if (site.kind !== "function" && typeof store === "object") {
    throw new TypeError(
      `cache: one store would mix the results of every instance's ` +
        `${site.name}; write store: () => new Map(), ` +
        "or store: () => shared to share on purpose",
    );
  }
  return new StateKeeper(site, (owner) => {
    const table = store === undefined ? new LruTable() : StoreTable.for(
      typeof store === "function"
        ? requireAnswer("cache", "store", store(owner))
        : store,
    );
    return { table, maxSize, owner, hits: 0, misses: 0, keysOf };
  });

  function keysOf(
    this: CacheState,
    receiver: unknown,
    args: unknown[],
  ): unknown[] {
    const keys = key === undefined ? args : [key.apply(receiver, args)];
    // A promise that `key` makes is new each time, and would never be a hit.
    if (isThenable(keys[0]) && !args.includes(keys[0])) {
      requireAnswer("cache", "key", keys[0]);
    }
    // A method's state is found by instance, so this is it or a Proxy of it.
    const isOwn = site.kind === "method" && isInstance(receiver);
    const self = isOwn ? this.owner : receiver;
    if (store !== undefined) checkStoreCall(this, self, keys, site);
    return self === this.owner ? keys : [RECEIVER_FOLLOWS, self, ...keys];
  }
}

/** A store has one key a result: no room for a second, or for a receiver. */
function checkStoreCall(
  state: CacheState,
  receiver: unknown,
  keys: unknown[],
  { name }: RecipeSite,
): void {
  if (keys.length !== 1) {
    throw new TypeError(
      `cache: a store needs one key, but ${name} got ${keys.length} ` +
        `arguments; add a "key" option that makes one`,
    );
  }
  if (state.hits + state.misses === 0) state.owner = receiver;
  if (receiver !== state.owner) {
    throw new TypeError(
      `cache: the store of ${name} holds results for another "this"; ` +
        "use @cache({ store: () => new Map() }) on a method",
    );
  }
}
