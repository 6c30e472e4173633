// Warns, on the first call only, that a method is going away.
// Use: @deprecated("use total()") sum() { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function deprecated(advice: string) {
  return function (
    _target: object,
    key: string | symbol,
    descriptor: { value?: (...args: never[]) => unknown },
  ): void {
    const method = descriptor.value;
    if (!method) throw new TypeError("@deprecated goes on a method");
    const warning = `${String(key)} is deprecated: ${advice}`;
    let warned = false;

    descriptor.value = function (this: unknown, ...args) {
      if (!warned) console.warn(warning);
      warned = true;
      return method.apply(this, args);
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
  };
}
