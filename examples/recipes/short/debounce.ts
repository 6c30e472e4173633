// Runs only the last call of a burst, once `ms` have passed without another.
// Use: @debounce(300) search(text: string): void { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function debounce(ms: number) {
  return function <This extends object, Args extends unknown[]>(
    method: (this: This, ...args: Args) => void,
    context: ClassMethodDecoratorContext<This>,
  ) {
    if (typeof context !== "object") throw new Error("Use the legacy form");
    const timers = new WeakMap<This, ReturnType<typeof setTimeout>>();

    function wrapper(this: This, ...args: Args): void {
      const run = (): void => {
        method.apply(this, args);
      };
      clearTimeout(timers.get(this));
      timers.set(this, setTimeout(run, ms));
    }
    return Object.defineProperty(wrapper, "name", { value: method.name });
  };
}
