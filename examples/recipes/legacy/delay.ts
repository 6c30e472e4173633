// Waits `ms` before each call. An AbortSignal argument can call it off.
// Use: @delay(500) async load(id: number) { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function delay(ms: number) {
  return function (
    _target: object,
    _key: string | symbol,
    descriptor: { value?: (...args: never[]) => Promise<unknown> },
  ) {
    const method = descriptor.value;
    if (!method) throw new TypeError("@delay goes on a method");

    descriptor.value = async function (this: unknown, ...args: unknown[]) {
      const signal = args.find((arg) => arg instanceof AbortSignal);
      signal?.throwIfAborted();
      await new Promise<void>((resolve) => {
        const timer = setTimeout(wake, ms);
        signal?.addEventListener("abort", wake);
        function wake(): void {
          clearTimeout(timer);
          signal?.removeEventListener("abort", wake);
          resolve();
        }
      });
      signal?.throwIfAborted();
      return method.apply(this, args as never[]);
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
    // Refuses a result with more to it than a promise, such as a query builder.
    return descriptor as { value?: () => Promise<never> };
  };
}
