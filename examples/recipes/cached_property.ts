import { ControlPort } from "./shared/controls.ts";
import { expiryAfter, hasExpired, TTL_RULE } from "./shared/expiry.ts";
import { refuseOneShot } from "./shared/one_shot.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { StateKeeper } from "./shared/state.ts";
import { followThenable, isThenable } from "./shared/thenable.ts";

export interface CachedPropertyOptions {
  /** How many milliseconds the value stays fresh. Default: for ever. */
  ttl?: number | undefined;
}

interface GetterDecorator {
  <Value>(
    prototype: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<Value>,
  ): TypedPropertyDescriptor<Value>;
  <G extends () => unknown>(getter: G, context: ClassGetterDecoratorContext): G;
}

interface CachedPropertySpellings extends GetterDecorator {
  (options?: CachedPropertyOptions): GetterDecorator;
}

interface PropertyEntry {
  value?: unknown;
  expires?: number | undefined;
}

interface PropertySlot {
  entry?: PropertyEntry | undefined;
}

const PROPERTY_PORT = new ControlPort<PropertySlot>("cachedProperty");

/**
 * Computes a getter once for each instance, and again after `ttl`.
 *
 * @example
 * class Cart { @cachedProperty get total() { return 0; } }
 * expire(cart, "total");
 */
export const cachedProperty: CachedPropertySpellings = withSpellings({
  name: "cachedProperty",
  rules: { ttl: TTL_RULE },
  kinds: ["getter"],
  otherwise: "write @cachedProperty on a getter; a function takes cache",
  wrap(getter, { ttl = Infinity }: CachedPropertyOptions, site): LooseFunction {
    const slots = new StateKeeper<PropertySlot>(site, () => ({}));

    function cachedGetter(this: unknown): unknown {
      const slot = slots.of(this);
      if (slot.entry && !hasExpired(slot.entry.expires)) {
        return slot.entry.value;
      }
      const entry: PropertyEntry = {};
      function keep(value: unknown): unknown {
        refuseOneShot("cachedProperty", site.name, value);
        entry.expires = expiryAfter(ttl);
        return value;
      }
      function forget(): void {
        entry.expires = -Infinity;
      }
      const settle = (promise: Promise<unknown>): Promise<unknown> =>
        promise.then(keep).catch((error: unknown) => {
          forget();
          throw error;
        });
      const result = getter.call(this);
      entry.value = isThenable(result)
        ? followThenable(result, settle, forget)
        : keep(result);
      slot.entry = entry;
      return entry.value;
    }
    return PROPERTY_PORT.attach(cachedGetter, slots);
  },
});

/** Forgets a cached property, so that the next read computes it. */
export function expire<T extends object>(object: T, name: keyof T): void {
  const getters: unknown[] = [];
  // An override may read `super[name]`, so every class's value has to go.
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    getters.push(Object.getOwnPropertyDescriptor(owner, name)?.get);
  }
  const keepers = PROPERTY_PORT.keepers(getters);
  if (keepers.length === 0) {
    throw new TypeError(
      `expire: "${String(name)}" is not a public getter with @cachedProperty`,
    );
  }
  for (const keeper of keepers) keeper.of(object).entry = undefined;
}
