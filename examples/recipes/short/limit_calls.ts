// Lets `max` calls through for each instance. Later ones get a RangeError.
// Use: @limitCalls(3) unlock(pin: string) { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function limitCalls(max: number) {
  return function <This extends object, Args extends unknown[], Result>(
    method: (this: This, ...args: Args) => Result,
    context: ClassMethodDecoratorContext<This>,
  ) {
    if (typeof context !== "object") throw new Error("Use the legacy form");
    const name = String(context.name);
    const isAsync = method.constructor.name === "AsyncFunction";
    const counts = new WeakMap<object, number>();
    const id = Symbol("limitCalls");

    function wrapper(this: This, ...args: Args): Result {
      // A hidden id, which a Proxy of the instance (Vue's, say) also has.
      Reflect.defineProperty(this, id, { value: {} });
      const hidden = Object.getOwnPropertyDescriptor(this, id);
      const self = (hidden?.value ?? this) as object;
      const count = counts.get(self) ?? 0;
      counts.set(self, count + 1);
      if (count < max) return method.apply(this, args);

      const error = new RangeError(`${name} is past its call limit`);
      if (isAsync) return Promise.reject(error) as Result;
      throw error;
    }
    return Object.defineProperty(wrapper, "name", { value: method.name });
  };
}
