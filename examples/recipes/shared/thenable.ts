/** Whether `await` would wait for this value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

/** For a promise that is dropped, whose rejection would end the process. */
export function ignoreRejection(value: unknown): void {
  // Only real promises: calling `then` on a query builder would send the query.
  if (!isThenable(value)) return;
  if (value.then === Promise.prototype.then || isPlainPromise(value)) {
    value.then(undefined, () => {});
  }
}

/** Whether another promise could take its place, and nobody would notice. */
export function isPlainPromise(value: PromiseLike<unknown>): boolean {
  const maker = value.constructor;
  // The name covers other realms. Angular's zones add keys that start with _.
  return (maker === Promise || maker?.name === "Promise") &&
    value.then === maker.prototype.then &&
    Object.keys(value).every((key) => key.startsWith("_"));
}

/**
 * Gives `follow(result)`. A thenable that is more than a promise may be a query
 * still being built, so it gets a stand-in that follows only when awaited. With
 * `onChain`, a chained call such as `.where()` leaves the stand-in behind.
 */
export function followThenable(
  result: PromiseLike<unknown>,
  follow: (promise: Promise<unknown>) => Promise<unknown>,
  onChain?: () => void,
): unknown {
  if (isPlainPromise(result)) return follow(Promise.resolve(result));
  let promise: Promise<unknown> | undefined;
  return new Proxy(Object.create(result), {
    get(_, key, standIn): unknown {
      const awaits = key === "then" || key === "catch" || key === "finally";
      const member = Reflect.get(awaits ? Promise.prototype : result, key);
      if (typeof member !== "function" || key === "constructor") return member;
      return (...args: unknown[]): unknown => {
        if (awaits) promise ??= follow(Promise.resolve(result));
        const answer = member.apply(awaits ? promise : result, args);
        if (answer !== result) return answer;
        onChain?.();
        return onChain ? result : standIn;
      };
    },
  });
}

/** Runs `call` now, and gives even a plain value or a throw as a promise. */
export function asPromise(call: () => unknown): unknown {
  try {
    const result = call();
    return isThenable(result) ? result : Promise.resolve(result);
  } catch (error) {
    return Promise.reject(error);
  }
}
