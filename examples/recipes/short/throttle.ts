// Runs a call at once, and then at most one, the latest, every `ms`.
// Use: @throttle(100) draw(percent: number): void { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function throttle(ms: number) {
  return function <This extends object, Args extends unknown[]>(
    method: (this: This, ...args: Args) => void,
    context: ClassMethodDecoratorContext<This>,
  ) {
    if (typeof context !== "object") throw new Error("Use the legacy form");
    const lastRuns = new WeakMap<This, number>();
    const timers = new WeakMap<This, ReturnType<typeof setTimeout>>();

    function wrapper(this: This, ...args: Args): void {
      const run = (): void => {
        lastRuns.set(this, performance.now());
        method.apply(this, args);
      };
      const wait = (lastRuns.get(this) ?? -Infinity) + ms - performance.now();
      clearTimeout(timers.get(this));
      if (wait > 0) timers.set(this, setTimeout(run, wait));
      else run();
    }
    return Object.defineProperty(wrapper, "name", { value: method.name });
  };
}
