// Logs how long each call takes, until it returns, throws or settles.
// Use: @timed async buildReport() { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function timed(
  _target: object,
  key: string | symbol,
  descriptor: { value?: (...args: never[]) => unknown },
): void {
  const method = descriptor.value;
  if (!method) throw new TypeError("@timed goes on a method");
  const name = String(key);

  descriptor.value = function (this: unknown, ...args) {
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
  };
  // Keeps the method's name, and the metadata that NestJS reads from it.
  Object.defineProperty(descriptor.value, "name", { value: method.name });
  Object.setPrototypeOf(descriptor.value, method);
}
