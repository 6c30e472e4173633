// Runs a call at once, and then at most one, the latest, every `ms`.
// Use: @throttle(100) draw(percent: number): void { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function throttle(ms: number) {
  return function (
    _target: object,
    _key: string | symbol,
    descriptor: { value?: (...args: never[]) => void },
  ): { value?: () => void } {
    const method = descriptor.value;
    if (!method) throw new TypeError("@throttle goes on a method");
    const lastRuns = new WeakMap<object, number>();
    const timers = new WeakMap<object, ReturnType<typeof setTimeout>>();

    descriptor.value = function (this: object, ...args) {
      const run = (): void => {
        lastRuns.set(this, performance.now());
        method.apply(this, args);
      };
      const wait = (lastRuns.get(this) ?? -Infinity) + ms - performance.now();
      clearTimeout(timers.get(this));
      if (wait > 0) timers.set(this, setTimeout(run, wait));
      else run();
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
    return descriptor; // Its type refuses a method that has a result.
  };
}
