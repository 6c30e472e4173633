import { structuredPatch } from "../deps/diff.ts";

const CONTEXT_LINES = 3;
const MAX_LINES = 60;
const MAX_WIDTH = 200;

/** Finding a diff takes time in proportion to the text, times this many edits. */
const MAX_EDITS = 40;

interface Named {
  name: string;
  text: string;
}

/** A unified diff of two outputs, from their first difference, cut to be read. */
export function shortDiff(before: Named, after: Named): string {
  const [a, b] = [before, after].map(({ text }) => text.split(/(?<=\n)/));
  const start = Math.max(0, firstDifference(a, b) - CONTEXT_LINES);
  const hunksUpTo = (end?: number) =>
    structuredPatch(
      "",
      "",
      a.slice(start, end).join(""),
      b.slice(start, end).join(""),
      "",
      "",
      { context: CONTEXT_LINES, maxEditLength: MAX_EDITS },
    )?.hunks;
  const whole = hunksUpTo();
  const lines = (whole ?? hunksUpTo(start + MAX_EDITS / 2)!).flatMap((hunk) => [
    `@@ -${start + hunk.oldStart},${hunk.oldLines} +${
      start + hunk.newStart
    },${hunk.newLines} @@`,
    ...narrowed(hunk.lines),
  ]);
  const isCut = !whole || lines.length > MAX_LINES;
  return [
    `--- ${before.name}`,
    `+++ ${after.name}`,
    ...lines.slice(0, MAX_LINES),
    ...isCut ? ["… Later lines differ too, and are not shown."] : [],
  ].join("\n");
}

/** Cuts a hunk's long lines to the columns around its first difference. */
function narrowed(lines: string[]): string[] {
  const [removed, added] = ["-", "+"]
    .map((sign) => lines.find((line) => line[0] === sign)?.slice(1) ?? "");
  const column = firstDifference(removed, added);
  return lines.map((line) => {
    const text = line.slice(1);
    if (text.length <= MAX_WIDTH) return line;
    const from = column < text.length ? Math.max(0, column - MAX_WIDTH / 2) : 0;
    const to = from + MAX_WIDTH;
    return line[0] + (from > 0 ? "…" : "") + text.slice(from, to) +
      (to < text.length ? "…" : "");
  });
}

function firstDifference(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}
