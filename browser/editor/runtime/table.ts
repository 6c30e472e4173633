import { show } from "./format.ts";

const WIDE =
  /[\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** What Deno's `console.table` prints. */
export function table(data: object, properties?: string[]): string {
  const isCollection = data instanceof Map || data instanceof Set;
  const rows: [string, unknown][] = data instanceof Map
    ? Object.entries([...data].map(([Key, Values]) => ({ Key, Values })))
    : Object.entries(data instanceof Set ? [...data] : data);

  const records = rows.map(([, value]) => isObject(value) ? value : undefined);
  const keys = properties ??
    new Set(records.flatMap((record) => Object.keys(record ?? {})));
  const columns = [
    [isCollection ? "(iter idx)" : "(idx)", ...rows.map(([key]) => key)],
    ...[...keys].map((key) => [
      key,
      ...records.map((record) =>
        record && key in record ? cell(Reflect.get(record, key)) : ""
      ),
    ]),
  ];
  if (!properties && records.includes(undefined)) {
    const values = rows.map(([, value]) => isObject(value) ? "" : cell(value));
    columns.push(["Values", ...values]);
  }
  return draw(columns);
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function cell(value: unknown): string {
  return show(value, { depth: 1, compact: true, breakLength: Infinity });
}

function draw(columns: string[][]): string {
  const widths = columns.map((column) =>
    column.reduce((widest, text) => Math.max(widest, width(text)), 0)
  );
  const padded = columns.map((column, index) => {
    const numeric = column.slice(1).every((text) => Number.isInteger(+text));
    return column.map((text, row) => {
      const space = " ".repeat(widths[index] - width(text));
      return numeric && row > 0 ? space + text : text + space;
    });
  });
  const rule = ([left, middle, right]: string): string =>
    left + widths.map((n) => "─".repeat(n + 2)).join(middle) + right;
  const [head, ...body] = padded[0].map((_, row) =>
    `│ ${padded.map((column) => column[row]).join(" │ ")} │`
  );
  return [rule("┌┬┐"), head, rule("├┼┤"), ...body, rule("└┴┘")].join("\n");
}

/** In a terminal's cells. */
function width(text: string): number {
  return [...text.normalize().replace(WIDE, "  ").replace(/\p{M}/gu, "")]
    .length;
}
