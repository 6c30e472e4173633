/** Whether `fn` was written with `async`, or wraps a function that was. */
export function isDeclaredAsync(fn: object): boolean {
  return Reflect.get(fn, Symbol.toStringTag) === "AsyncFunction";
}

/** Has other decorators see a wrapper that always gives a promise as async. */
export function markAsync<F extends object>(wrapper: F): F {
  return Object.setPrototypeOf(wrapper, Object.getPrototypeOf(async () => {}));
}
