// Passes a method's result, or the value of its promise, through `convert`.
// Use: @returns(Math.round) total(): number { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function returns<Value>(convert: (value: Value) => Value) {
  return function <Result extends Value | Promise<Value>>(
    _target: object,
    _key: string | symbol,
    descriptor: { value?: (...args: never[]) => Result },
  ) {
    const method = descriptor.value;
    if (!method) throw new TypeError("@returns goes on a method");

    descriptor.value = function (this: unknown, ...args) {
      const result = method.apply(this, args);
      const { then } = Object(result) as { then?: unknown };
      const converted = typeof then === "function"
        ? Promise.resolve<Value>(result).then(convert)
        : convert(result as Value);
      return converted as Result;
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
    // Refuses a result that promises more than `convert` gives.
    return descriptor as {
      value?: () => Result extends Promise<unknown> ? Promise<Value> : Value;
    };
  };
}
