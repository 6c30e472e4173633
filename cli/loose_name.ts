/** One form for `limit_calls`, `limitCalls`, `limit-calls` and `limit_calls.ts`. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/\.ts$|[-_]/g, "");
}
