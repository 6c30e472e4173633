export function throttle(ms: number) {
  return function <This extends object, Args extends unknown[]>(
    method: (this: This, ...args: Args) => void,
  ): typeof method {
    // An instance is in here during a pause, with the call that waits, if any.
    const pauses = new WeakMap<This, Args | undefined>();

    function run(instance: This, args: Args): void {
      pauses.set(instance, undefined);
      setTimeout(() => {
        const waiting = pauses.get(instance);
        pauses.delete(instance);
        if (waiting) run(instance, waiting);
      }, ms);
      method.apply(instance, args);
    }

    return function (...args) {
      if (pauses.has(this)) pauses.set(this, args);
      else run(this, args);
    };
  };
}
