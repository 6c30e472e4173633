export function debounce(ms: number) {
  return function <This extends object, Args extends unknown[]>(
    method: (this: This, ...args: Args) => void,
  ): typeof method {
    const timers = new WeakMap<This, ReturnType<typeof setTimeout>>();
    return function (...args) {
      clearTimeout(timers.get(this));
      timers.set(this, setTimeout(() => method.apply(this, args), ms));
    };
  };
}
