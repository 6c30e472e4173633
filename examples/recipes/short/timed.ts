// Logs how long each call takes, until it returns, throws or settles.
// Use: @timed async buildReport() { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function timed<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This>,
) {
  if (typeof context !== "object") throw new Error("Use the legacy form");
  const name = String(context.name);

  function wrapper(this: This, ...args: Args): Result {
    const start = performance.now();
    const elapsed = () => `${(performance.now() - start).toFixed(1)} ms`;
    const succeeded = (): void => {
      console.log(`${name} took ${elapsed()}`);
    };
    const failed = (error: unknown): void => {
      console.log(`${name} failed after ${elapsed()}:`, error);
    };
    try {
      const result = method.apply(this, args);
      // Only a plain promise: to listen to a lazy query would start it.
      if (result instanceof Promise && result.constructor === Promise) {
        result.then(succeeded, failed);
      } else succeeded();
      return result;
    } catch (error) {
      failed(error);
      throw error;
    }
  }
  return Object.defineProperty(wrapper, "name", { value: method.name });
}
