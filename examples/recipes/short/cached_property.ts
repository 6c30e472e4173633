// Computes a getter once for each instance. A failure is not kept.
// Use: @cachedProperty get total() { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year, not "ESNext".

import { keepIdentity } from "./helpers/keep_identity.ts";
import { isPromise } from "./helpers/promises.ts";

function cachedGetter(getter: Getter): Getter {
  const values = new WeakMap<object, unknown>();

  function wrapper(this: object): unknown {
    if (values.has(this)) return values.get(this);
    let value: unknown = getter.call(this);
    if (isPromise(value)) {
      value = value.catch((error: unknown) => {
        values.delete(this);
        throw error;
      });
    }
    values.set(this, value);
    return value;
  }
  return keepIdentity(wrapper, getter);
}

type Getter = (this: object) => unknown;

/** As a standard decorator. */
export function cachedProperty<This extends object, Value>(
  getter: (this: This) => Value,
  context: ClassGetterDecoratorContext<This, Value>,
): (this: This) => Value;
/** As a legacy decorator. */
export function cachedProperty(
  target: object,
  key: string | symbol,
  descriptor: { get?: () => unknown },
): void;
export function cachedProperty(
  target: unknown,
  context: string | symbol | { kind: string },
  descriptor?: { get?: Getter },
): unknown {
  if (typeof context === "object" && context.kind === "getter") {
    return cachedGetter(target as Getter);
  }
  if (!descriptor?.get) throw new TypeError("@cachedProperty goes on a getter");
  descriptor.get = cachedGetter(descriptor.get);
  return descriptor;
}
