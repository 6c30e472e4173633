// Waits `ms` before each call. An AbortSignal argument can call it off.
// Use: @delay(500) async load(id: number) { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function delay(ms: number) {
  return function <This, Args extends unknown[], Value>(
    method: (this: This, ...args: Args) => Promise<Value>,
    context: ClassMethodDecoratorContext<This>,
  ) {
    if (typeof context !== "object") throw new Error("Use the legacy form");

    async function wrapper(this: This, ...args: Args): Promise<Value> {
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
      return method.apply(this, args);
    }
    return Object.defineProperty(wrapper, "name", { value: method.name });
  };
}
