import { inspect, type InspectOptions } from "../../deps/inspect.ts";

/** Deno's inspector descends from Node's, and differs in its depth and quotes. */
const DENO = { depth: 4, stylize: preferDoubleQuotes };

/** A value as `Deno.inspect` shows it. */
export function show(value: unknown, options?: InspectOptions): string {
  return inspect(value, { ...DENO, ...options });
}

/** The arguments of `console.log` as Deno prints them. */
export function format(values: unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) {
    return values.map(plain).join(" ");
  }
  const filled = first.replace(/%([%sdifoOjc])/g, (found, letter) => {
    if (letter === "%") return "%";
    return rest.length > 0 ? CONVERSIONS[letter](rest.shift()) : found;
  });
  return [filled, ...rest.map(plain)].join(" ");
}

const CONVERSIONS: Record<string, (value: unknown) => string> = {
  s: String,
  d: integer,
  i: integer,
  f: (value) => String(parseFloat(String(value))),
  o: show,
  O: show,
  j: (value) => String(JSON.stringify(value)),
  c: () => "",
};

function integer(value: unknown): string {
  return String(typeof value === "bigint" ? value : parseInt(String(value)));
}

function plain(value: unknown): string {
  return typeof value === "string" ? value : show(value);
}

/** Node tries `'` first and Deno `"`, so they differ where either would do. */
function preferDoubleQuotes(text: string, style: string): string {
  if (!["string", "name"].includes(style) || !text.startsWith("'")) return text;
  const body = text.slice(1, -1);
  if (body.includes('"') && !body.includes("'")) return text;
  return `"${body.replaceAll("\\'", "'").replaceAll('"', '\\"')}"`;
}
