// Computes a getter once for each instance. A failure is not kept.
// Use: @cachedProperty get total() { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function cachedProperty(
  _target: object,
  _key: string | symbol,
  descriptor: { get?: () => unknown },
): void {
  const getter = descriptor.get;
  if (!getter) throw new TypeError("@cachedProperty goes on a getter");
  const values = new WeakMap<object, unknown>();

  descriptor.get = function (this: object) {
    if (values.has(this)) return values.get(this);
    let value = getter.call(this);
    // Only a plain promise: to listen to a lazy query would start it.
    if (value instanceof Promise && value.constructor === Promise) {
      value = value.catch((error: unknown) => {
        values.delete(this);
        throw error;
      });
    }
    values.set(this, value);
    return value;
  };
  Object.defineProperty(descriptor.get, "name", { value: getter.name });
}
