// Computes a getter once for each instance. A failure is not kept.
// Use: @cachedProperty get total() { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { keepIdentity } from "./helpers/keep_identity.ts";
import { isPromise } from "./helpers/promises.ts";
import { isSingleUse } from "./helpers/single_use.ts";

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

function cachedGetter(getter: Getter): Getter {
  const values = new WeakMap<object, unknown>();

  function wrapper(this: object): unknown {
    if (values.has(this)) return values.get(this);
    const forget = (error: unknown): never => {
      values.delete(this);
      throw error;
    };
    const result: unknown = getter.call(this);
    const value = isPromise(result)
      ? result.then(shareable).catch(forget)
      : shareable(result);
    values.set(this, value);
    return value;
  }
  return keepIdentity(wrapper, getter);
}

function shareable(value: unknown): unknown {
  if (!isSingleUse(value)) return value;
  throw new TypeError("@cachedProperty cannot share this: return its data");
}

type Getter = (this: object) => unknown;
