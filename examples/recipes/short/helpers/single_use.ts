/** True for a response, a stream or an iterator, which reading uses up. */
export function isSingleUse(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  if ("bodyUsed" in value || (isIterable && "next" in value)) return true;
  // NestJS's StreamableFile, or a result such as `{ body: stream }`.
  if ("getStream" in value && "stream" in value) return true;
  if (ArrayBuffer.isView(value)) return false; // Too long to look through.
  if (Array.isArray(value)) return value.some(isStream);
  const properties = Object.values(Object.getOwnPropertyDescriptors(value));
  return isStream(value) || properties.some((it) => isStream(it.value));
}

/** False for a socket or a logger: what can be written to is for sharing. */
function isStream(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if ("getReader" in value) return true;
  return "pipe" in value && "readable" in value && value.readable === true &&
    !("write" in value);
}
