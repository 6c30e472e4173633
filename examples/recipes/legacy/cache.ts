// Keeps each instance's `maxSize` most recently used results, but no failure.
// Use: @cache(100) async price(sku: string) { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function cache(maxSize: number) {
  // In a key, a primitive stands for its value and an object for its identity.
  const ids = new WeakMap<object, number>();
  let lastId = 0;
  function keyPart(arg: unknown): unknown {
    const byValue = Object(arg) !== arg && typeof arg !== "symbol";
    if (byValue) return `${typeof arg} ${String(arg)}`;
    if (!ids.has(arg as object)) ids.set(arg as object, ++lastId);
    return ids.get(arg as object);
  }

  // Refuses what the first caller would use up, or each would run again.
  function shareable<Value>(value: Value): Value {
    const object = Object(value) as Record<PropertyKey, unknown>;
    const tag = String(object[Symbol.toStringTag]);
    const isLazy = ["then", "subscribe", Symbol.asyncIterator]
      .some((key) => typeof object[key] === "function");
    if (!isLazy && !/Response|Generator|Iterator/.test(tag)) return value;
    throw new TypeError("@cache cannot share this result: return its data");
  }

  return function (
    _target: object,
    _key: string | symbol,
    descriptor: { value?: (...args: never[]) => unknown },
  ): void {
    const method = descriptor.value;
    if (!method) throw new TypeError("@cache goes on a method");
    const caches = new WeakMap<object, Map<string, unknown>>();

    descriptor.value = function (this: object, ...args) {
      const results = caches.get(this) ?? new Map<string, unknown>();
      caches.set(this, results);
      const key = JSON.stringify(args.map(keyPart));
      let result = results.get(key);
      if (!results.delete(key)) {
        result = method.apply(this, args);
        if (result instanceof Promise && result.constructor === Promise) {
          result = result.then(shareable).catch((error: unknown) => {
            if (results.get(key) === result) results.delete(key);
            throw error;
          });
        } else shareable(result);
      }
      // A Map keeps its order, so the first key is the least recently used.
      results.set(key, result);
      const [oldest = key] = results.keys();
      if (results.size > maxSize) results.delete(oldest);
      return result;
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
  };
}
