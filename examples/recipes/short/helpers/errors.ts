/** Leaves out the properties: an HTTP client's error holds the bearer token. */
export function describeError(error: unknown): string {
  if (typeof error !== "object" || error === null) return String(error);
  const { name, message } = error as Record<string, unknown>;
  const parts = [name, message].filter((part) => typeof part === "string");
  return parts.join(": ") || "an object with no message";
}

/** Also true for an error from another realm, as under Jest. */
export function isError(value: unknown): boolean {
  return value instanceof Error ||
    Object.prototype.toString.call(value) === "[object Error]";
}
