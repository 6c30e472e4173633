// Runs a method until one call succeeds, and then repeats that call's result.
// Use: @once async connect() { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function once(
  _target: object,
  _key: string | symbol,
  descriptor: { value?: (...args: never[]) => unknown },
): void {
  const method = descriptor.value;
  if (!method) throw new TypeError("@once goes on a method");
  const results = new WeakMap<object, unknown>();
  const id = Symbol("once");

  descriptor.value = function (this: object, ...args) {
    // A hidden id, which a Proxy of the instance (Vue's, say) also has.
    Reflect.defineProperty(this, id, { value: {} });
    const hidden = Object.getOwnPropertyDescriptor(this, id);
    const self = (hidden?.value ?? this) as object;
    if (results.has(self)) return results.get(self);

    let result = method.apply(this, args);
    // Only a plain promise: to listen to a lazy query would start it.
    if (result instanceof Promise && result.constructor === Promise) {
      result = result.catch((error: unknown) => {
        results.delete(self);
        throw error;
      });
    }
    results.set(self, result);
    return result;
  };
  // Keeps the method's name, and the metadata that NestJS reads from it.
  Object.defineProperty(descriptor.value, "name", { value: method.name });
  Object.setPrototypeOf(descriptor.value, method);
}
