/**
 * True for a real promise, also from another realm, as under Jest. False for a
 * query builder, since calling its `then` would send the query.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  const type = (value as object | undefined)?.constructor;
  return type === Promise || type?.name === "Promise";
}

/** True for all that `await` would wait for. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | undefined)?.then === "function";
}
