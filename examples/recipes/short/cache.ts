// Keeps each instance's `maxSize` most recently used results, but no failure.
// An object argument is compared by identity. Calls share a pending promise, so
// put a timeout below.
// Use: @cache(100, { ttl: 60_000 }) async price(sku: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { refuseAboveAuthorize } from "./helpers/authorized.ts";
import { msSince } from "./helpers/clock.ts";
import { LruMap } from "./helpers/lru_map.ts";
import {
  type AnyMethod,
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstance } from "./helpers/per_instance.ts";
import { isPromise, isThenable } from "./helpers/promises.ts";
import { requireCount, requireRange } from "./helpers/settings.ts";
import { isSingleUse } from "./helpers/single_use.ts";

export interface CacheOptions {
  /** Milliseconds to keep a result, from when it is ready. Default: no limit. */
  ttl?: number;
}

export function cache(
  maxSize: number,
  { ttl = Infinity }: CacheOptions = {},
): DecoratorFor<AnyMethod> {
  requireCount("@cache: maxSize", maxSize);
  requireRange("@cache: ttl", ttl, Infinity);
  const isExpired = ({ readyAt }: Entry): boolean =>
    ttl < Infinity && readyAt !== undefined && msSince(readyAt) >= ttl;

  return methodDecorator((method, member) => {
    refuseAboveAuthorize("@cache", method, member);
    const entriesOf = perInstance(() => new LruMap<Entry>(maxSize));

    return function (...args): unknown {
      const entries = entriesOf(this);
      const key = keyOf(args);
      const kept = entries.get(key);
      if (kept && !isExpired(kept)) return kept.result;

      const entry: Entry = { result: method.apply(this, args) };
      function accept(value: unknown): unknown {
        requireShareable(value);
        entry.readyAt = Date.now();
        return value;
      }
      function forget(error: unknown): never {
        if (entries.get(key) === entry) entries.delete(key);
        throw error;
      }
      entry.result = isPromise(entry.result)
        ? entry.result.then(accept).catch(forget)
        : accept(entry.result);
      entries.set(key, entry);
      return entry.result;
    };
  });
}

interface Entry {
  result: unknown;
  /** Not set while the result is a pending promise. */
  readyAt?: number;
}

/** Refuses a stream, which one caller uses up, and a lazy query builder. */
function requireShareable(value: unknown): void {
  const isLazy = isThenable(value) || Symbol.asyncIterator in Object(value);
  if (!isLazy && !isSingleUse(value)) return;
  throw new TypeError("@cache cannot share this result: return its data");
}

/** A primitive stands for its value, and an object for its identity. */
function keyOf(args: unknown[]): unknown {
  const [first] = args;
  // A lone number is its own key. So is a string that cannot be a JSON array.
  const isOwnKey = typeof first === "number" ||
    (typeof first === "string" && first[0] !== "[");
  if (args.length === 1 && isOwnKey) return first;
  return JSON.stringify(args.map(keyPart));
}

const objectIds = new WeakMap<object, number>();
let lastObjectId = 0;

function keyPart(arg: unknown): unknown {
  // A WeakMap takes objects and symbols, but no symbol from Symbol.for.
  const hasIdentity = typeof arg === "symbol"
    ? Symbol.keyFor(arg) === undefined
    : Object(arg) === arg;
  if (!hasIdentity) return `${typeof arg} ${String(arg)}`;
  const id = objectIds.get(arg as object) ?? ++lastObjectId;
  objectIds.set(arg as object, id);
  return id;
}
