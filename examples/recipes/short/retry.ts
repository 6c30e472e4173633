// Tries up to `attempts` times. The waits start at `ms`, and double each time.
// Use: @retry(3, 100) async load(url: string, signal?: AbortSignal) { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function retry(attempts: number, ms: number) {
  return function <This, Args extends unknown[], Value>(
    method: (this: This, ...args: Args) => Promise<Value>,
    context: ClassMethodDecoratorContext<This>,
  ) {
    if (typeof context !== "object") throw new Error("Use the legacy form");

    async function wrapper(this: This, ...args: Args): Promise<Value> {
      const signal = args.find((arg) => arg instanceof AbortSignal);
      for (let attempt = 1;; attempt++) {
        signal?.throwIfAborted();
        try {
          return await method.apply(this, args);
        } catch (error) {
          if (attempt >= attempts || signal?.aborted) throw error;
        }
        await new Promise<void>((resolve) => {
          const timer = setTimeout(wake, ms * 2 ** (attempt - 1));
          signal?.addEventListener("abort", wake);
          function wake(): void {
            clearTimeout(timer);
            signal?.removeEventListener("abort", wake);
            resolve();
          }
        });
      }
    }
    return Object.defineProperty(wrapper, "name", { value: method.name });
  };
}
