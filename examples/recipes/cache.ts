import type {
  CalledWith,
  InferringContext,
  InferringMembers,
  NotYetKnown,
} from "./shared/callback_types.ts";
import { ControlPort } from "./shared/controls.ts";
import { expiryAfter, TTL_RULE } from "./shared/expiry.ts";
import { refuseGenerator } from "./shared/generators.ts";
import { LruTable } from "./shared/lru_table.ts";
import type { OnMembers } from "./shared/member_types.ts";
import { FUNCTION_RULE, numberRule } from "./shared/options.ts";
import {
  type LooseFunction,
  type RecipeSite,
  withSpellings,
} from "./shared/spellings.ts";
import { StateKeeper } from "./shared/state.ts";
import {
  type CacheStore,
  STORE_RULE,
  StoreTable,
} from "./shared/store_table.ts";
import { isThenable } from "./shared/thenable.ts";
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

type CacheSpellings = OnMembers & {
  <F extends AnyFunction>(
    fn: F,
    options?: CacheOptions<ThisParameterType<F>, Parameters<F>, ReturnType<F>>,
  ): F;
  <F extends AnyFunction>(method: F, context: ClassMethodDecoratorContext): F;
  <This = NotYetKnown, Args extends unknown[] = NotYetKnown[], R = unknown>(
    options?: CacheOptions<This, Args, R>,
  ): InferringMembers<This, Args, R> & {
    <F extends AnyFunction>(
      fn: CalledWith<F, Args>,
      context?: InferringContext<This, Args, R>,
    ): F;
  };
};

interface CacheState {
  readonly table: LruTable;
  readonly maxSize: number;
  /** The receiver whose calls are filed under their arguments alone. */
  owner: unknown;
  hits: number;
  misses: number;
}

const CACHE_PORT = new ControlPort<CacheState>("cache");

// No caller can pass this, so a receiver is never mistaken for an argument.
const RECEIVER_FOLLOWS = Symbol("receiver");

/** Remembers a function's results by its arguments. */
export const cache: CacheSpellings = withSpellings({
  name: "cache",
  rules: {
    maxSize: numberRule(
      "a whole number, 1 or more, or Infinity",
      (size) => size >= 1 && Math.floor(size) === size,
    ),
    ttl: TTL_RULE,
    key: FUNCTION_RULE,
    store: STORE_RULE,
  },
  otherwise: "put it on a function or a method; a getter takes cachedProperty",
  wrap(fn, options: CacheOptions, site): LooseFunction {
    refuseGenerator("cache", fn, site);
    const { ttl = Infinity, key, store } = options;
    const states = keepCacheState(options, site);

    function lookUp(this: unknown, ...args: unknown[]): unknown {
      const state = states.of(this);
      let keys = key === undefined ? args : [key.apply(this, args)];
      if (store !== undefined) checkStoreCall(state, this, keys, site);
      if (this !== state.owner) keys = [RECEIVER_FOLLOWS, this, ...keys];

      const found = state.table.find(keys);
      if (found !== undefined) {
        state.hits++;
        return found.value;
      }
      state.misses++;
      const result = fileResult(state.table, keys, fn.apply(this, args), ttl);
      state.table.trim(state.maxSize);
      if (ttl !== Infinity) state.table.sweep();
      return result;
    }

    if (key || store) return CACHE_PORT.attach(lookUp, states);

    // A short cut for the commonest call, a hit on one argument. It reads
    // `arguments` because a rest parameter would allocate an array.
    const onlyState = states.perInstance ? undefined : states.of(undefined);
    function lookUpQuickly(this: unknown, first: unknown): unknown {
      const state = onlyState ?? states.of(this);
      if (arguments.length === 1 && this === state.owner) {
        const found = state.table.findOne(first);
        if (found !== undefined) {
          state.hits++;
          return found.value;
        }
      }
      return Reflect.apply(lookUp, this, arguments);
    }
    return CACHE_PORT.attach(lookUpQuickly, states);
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

function fileResult(
  table: LruTable,
  keys: unknown[],
  result: unknown,
  ttl: number,
): unknown {
  if (!isThenable(result)) {
    table.add(keys, result, expiryAfter(ttl));
    return result;
  }
  // The promise is filed at once, so that calls which overlap share it. By
  // the time it settles, it may have been evicted, cleared or replaced.
  const shared = Promise.resolve(result).then((value) => {
    if (node.value === shared) node.expires = expiryAfter(ttl);
    return value;
  }, (error: unknown) => {
    if (node.value === shared) table.remove(node);
    throw error;
  });
  const node = table.add(keys, shared);
  return shared;
}

function keepCacheState(
  { maxSize = 1024, store }: CacheOptions,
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
    const table = store === undefined
      ? new LruTable()
      : StoreTable.for(typeof store === "function" ? store(owner) : store);
    return { table, maxSize, owner, hits: 0, misses: 0 };
  });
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
