/** Never an error's properties: an HTTP client's error holds the token. */
export function formatError(error: unknown): string {
  if (typeof error === "string") return JSON.stringify(error);
  if (Object(error) !== error) return String(error);
  const { name, message } = Object(error);
  const parts = [name, message].filter((part) => typeof part === "string");
  return parts.filter(Boolean).join(": ") || "an object with no message";
}
