import { hasExpired } from "./expiry.ts";
import { type LruNode, LruTable } from "./lru_table.ts";
import type { OptionRule } from "./options.ts";
import { ignoreRejection, isThenable } from "./thenable.ts";

/** The part of `Map` that a cache needs. */
export interface CacheStore<Value = unknown> {
  readonly size: number;
  has(key: unknown): boolean;
  get(key: unknown): Value | undefined;
  set(key: unknown, value: Value): unknown;
  delete(key: unknown): unknown;
  clear(): unknown;
}

export const STORE_RULE: OptionRule = {
  expected: "a Map-like object (has, get, set, delete, clear and size), " +
    "or a function that returns one",
  accepts: (value) => typeof value === "function" || isCacheStore(value),
};

function isCacheStore(value: unknown): value is CacheStore {
  return ["has", "get", "set", "delete", "clear"].every((method) =>
    typeof Object(value)[method] === "function"
  );
}

/**
 * Keeps its values in a store, under a single key each. It tracks the age of
 * those it added, so it never evicts one that was preloaded.
 */
export class StoreTable extends LruTable {
  // Caches that share a store must also share what they know of its ages.
  static readonly #tables = new WeakMap<CacheStore, StoreTable>();
  readonly #store: CacheStore;
  #unchecked: Iterator<LruNode, undefined> | undefined;

  static for(store: unknown): StoreTable {
    if (!isCacheStore(store)) {
      throw new TypeError(`cache: "store" must be ${STORE_RULE.expected}`);
    }
    const table = StoreTable.#tables.get(store) ?? new StoreTable(store);
    StoreTable.#tables.set(store, table);
    return table;
  }

  private constructor(store: CacheStore) {
    super();
    this.#store = store;
  }

  override get size(): number {
    return this.#store.size;
  }

  override has(keys: unknown[]): boolean {
    return this.#store.has(keys[0]) && !hasExpired(this.nodeAt(keys)?.expires);
  }

  override find(keys: unknown[]): { value: unknown } | undefined {
    super.find(keys); // Marks the entry as used, or removes it if stale.
    // `get` comes first: a store may expire an entry between the two calls.
    const value = this.#store.get(keys[0]);
    const isSure = value !== undefined && !isThenable(value);
    const found = isSure || this.#store.has(keys[0]);
    if (isThenable(found)) {
      [value, found].forEach(ignoreRejection);
      throw new TypeError(`cache: "store" must answer at once, as a Map does`);
    }
    return found ? { value } : undefined;
  }

  override add(keys: unknown[], value: unknown, expires?: number): void {
    this.#store.set(keys[0], value);
    // A store may evict by itself. Two checks for each entry keep up with it.
    for (let i = 0; i < 2; i++) {
      this.#unchecked ??= this.firstKeys.values();
      const node = this.#unchecked.next().value;
      if (node === undefined) this.#unchecked = undefined;
      else if (!this.#store.has(node.key)) super.remove(node);
    }
    super.add(keys, value, expires);
  }

  override delete(keys: unknown[]): void {
    super.delete(keys);
    this.#store.delete(keys[0]);
  }

  override clear(): void {
    super.clear();
    this.#store.clear();
  }

  protected override remove(node: LruNode): void {
    super.remove(node);
    this.#store.delete(node.key);
  }
}
