// Runs only the last call of a burst, once `ms` have passed without another.
// Use: @debounce(300) search(text: string): void { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function debounce(ms: number) {
  return function (
    _target: object,
    _key: string | symbol,
    descriptor: { value?: (...args: never[]) => void },
  ): { value?: () => void } {
    const method = descriptor.value;
    if (!method) throw new TypeError("@debounce goes on a method");
    const timers = new WeakMap<object, ReturnType<typeof setTimeout>>();

    descriptor.value = function (this: object, ...args) {
      const run = (): void => {
        method.apply(this, args);
      };
      clearTimeout(timers.get(this));
      timers.set(this, setTimeout(run, ms));
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
    return descriptor; // Its type refuses a method that has a result.
  };
}
