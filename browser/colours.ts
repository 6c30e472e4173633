// deno-lint-ignore no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

/** A program's output without a terminal's colour codes. */
export function withoutColours(text: string): string {
  return text.replace(COLOUR_CODE, "");
}
