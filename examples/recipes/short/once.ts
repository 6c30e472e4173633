// Runs a method until one call succeeds, and then repeats that call's result.
// Use: @once async connect() { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function once<This extends object, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This>,
) {
  if (typeof context !== "object") throw new Error("Use the legacy form");
  const results = new WeakMap<object, Result>();
  const id = Symbol("once");

  function wrapper(this: This, ...args: Args): Result {
    // A hidden id, which a Proxy of the instance (Vue's, say) also has.
    Reflect.defineProperty(this, id, { value: {} });
    const hidden = Object.getOwnPropertyDescriptor(this, id);
    const self = (hidden?.value ?? this) as object;
    if (results.has(self)) return results.get(self) as Result;

    let result = method.apply(this, args);
    // Only a plain promise: to listen to a lazy query would start it.
    if (result instanceof Promise && result.constructor === Promise) {
      result = result.catch((error: unknown) => {
        results.delete(self);
        throw error;
      }) as Result;
    }
    results.set(self, result);
    return result;
  }
  return Object.defineProperty(wrapper, "name", { value: method.name });
}
