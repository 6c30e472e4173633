/** Throws if `value` is used up by reading, so that callers cannot share it. */
export function refuseOneShot(
  recipe: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "object" || value === null || !isOneShot(value)) return;
  throw new TypeError(
    `${recipe}: ${name} gave an iterator, a stream or a response, which can ` +
      "be read only once; read it there, and return what it held",
  );
}

function isOneShot(value: object): boolean {
  if ("bodyUsed" in value || "getReader" in value) return true;
  // A Node stream that can be written to, such as a socket, is for sharing.
  if ("readableFlowing" in value) return !("write" in value);
  return "next" in value &&
    [Symbol.iterator, Symbol.asyncIterator].some((key) =>
      Reflect.get(value, key)?.call(value) === value
    );
}
