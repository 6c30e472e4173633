// Computes a getter once for each instance. A failure is not kept.
// Use: @cachedProperty get total() { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function cachedProperty<This extends object, Value>(
  getter: (this: This) => Value,
  context: ClassGetterDecoratorContext<This, Value>,
) {
  if (typeof context !== "object") throw new Error("Use the legacy form");
  const values = new WeakMap<This, Value>();

  function wrapper(this: This): Value {
    if (values.has(this)) return values.get(this) as Value;
    let value = getter.call(this);
    // Only a plain promise: to listen to a lazy query would start it.
    if (value instanceof Promise && value.constructor === Promise) {
      value = value.catch((error: unknown) => {
        values.delete(this);
        throw error;
      }) as Value;
    }
    values.set(this, value);
    return value;
  }
  return Object.defineProperty(wrapper, "name", { value: getter.name });
}
