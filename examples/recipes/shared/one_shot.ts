/** Throws if `value` is used up by reading, so that callers cannot share it. */
export function refuseOneShot(
  recipe: string,
  name: string,
  value: unknown,
): void {
  if (isOneShot(value) || holdsStream(value)) throw oneShotError(recipe, name);
}

export function oneShotError(recipe: string, name: string): TypeError {
  return new TypeError(
    `${recipe}: ${name} gave an iterator, a stream or a response, which can ` +
      "be read only once; read it there, and return what it held",
  );
}

export function isOneShot(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if ("bodyUsed" in value || isUnreadStream(value)) return true;
  if ("getReader" in value) return true;
  if ("readableFlowing" in value) return !("write" in value);
  return "next" in value &&
    [Symbol.iterator, Symbol.asyncIterator].some((key) =>
      Reflect.get(value, key)?.call(value) === value
    );
}

/** True for NestJS's StreamableFile, and for `{ body: stream }`. */
export function holdsStream(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return isUnreadStream(value[0]);
  // By descriptor, so that no getter runs.
  return !ArrayBuffer.isView(value) &&
    Object.keys(value).some((key) =>
      isUnreadStream(Object.getOwnPropertyDescriptor(value, key)?.value)
    );
}

function isUnreadStream(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if ("bodyUsed" in value) return !value.bodyUsed && !!Object(value).body;
  if ("getReader" in value) return !Object(value).locked;
  if (!("readableFlowing" in value)) return false;
  // A socket is for sharing. A Transform, as from gzip, has one output.
  return value.readableFlowing === null &&
    (!("write" in value) || "_transform" in value);
}
