import { decode } from "../../deps/sourcemap_codec.ts";

/** Both are counted from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Finds where compiled code came from. The compiler's helpers have no origin. */
export function tracer(
  mappings: string,
): (compiled: Position) => Position | undefined {
  let lines: ReturnType<typeof decode>;
  return ({ line, column }) => {
    const segments = (lines ??= decode(mappings))[line - 1] ?? [];
    const segment = segments.findLast(([start]) => start < column) ??
      segments[0];
    return segment?.length > 1
      ? { line: segment[2]! + 1, column: segment[3]! + 1 }
      : undefined;
  };
}

/** A line of source with a caret under it, or nothing if it is too long. */
export function quote(source: string, { line, column }: Position): string[] {
  const text = source.split("\n")[line - 1];
  if (!text || text.length > 150) return [];
  return [text, `${text.slice(0, column - 1).replace(/[^\t]/g, " ")}^`];
}
