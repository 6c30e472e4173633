// Lets `max` calls through for each instance. Later ones get a RangeError.
// Use: @limitCalls(3) unlock(pin: string) { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function limitCalls(max: number) {
  return function (
    _target: object,
    key: string | symbol,
    descriptor: { value?: (...args: never[]) => unknown },
  ): void {
    const method = descriptor.value;
    if (!method) throw new TypeError("@limitCalls goes on a method");
    const name = String(key);
    const isAsync = method.constructor.name === "AsyncFunction";
    const counts = new WeakMap<object, number>();
    const id = Symbol("limitCalls");

    descriptor.value = function (this: object, ...args) {
      // A hidden id, which a Proxy of the instance (Vue's, say) also has.
      Reflect.defineProperty(this, id, { value: {} });
      const hidden = Object.getOwnPropertyDescriptor(this, id);
      const self = (hidden?.value ?? this) as object;
      const count = counts.get(self) ?? 0;
      counts.set(self, count + 1);
      if (count < max) return method.apply(this, args);

      const error = new RangeError(`${name} is past its call limit`);
      if (isAsync) return Promise.reject(error);
      throw error;
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
  };
}
