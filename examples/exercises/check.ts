// What the exercises' checks are written with. It uses no Deno API, so the same
// checks run in a terminal and in the browser.

const PRINTERS = ["log", "info", "debug", "warn", "error", "group"] as const;

const MAX_SHOWN_LINES = 6;
const MAX_SUSPECTS = 4;

/** Where lines go in place of the console, while `printed` is at work. */
let collected: string[] | undefined;
/** Each line that the running check has collected, and the call that printed it. */
let history: { line: string; site: string }[] = [];
/** The calls of the console that `printed` ignores, in a trial run. */
let muted: string[] = [];

// Replaced once and for all, before the reader's file loads, because that file
// may keep a method for later: `const { log } = console`.
for (const method of PRINTERS) {
  const print = console[method];
  console[method] = (...values: unknown[]): void => {
    if (!collected) return print(...values);
    // The first place in the stack is this line, and the second is its caller.
    const site = new Error().stack?.match(/[^\s(@]+:\d+:\d+/g)?.[1] ?? "";
    if (muted.includes(site)) return;
    for (const line of format(values).split("\n")) {
      collected.push(line);
      history.push({ line, site });
    }
  };
}

type Check = () => unknown;

/**
 * Runs the checks in order, prints how each went, and throws at the first that
 * fails. One mistake often fails later checks too, whose advice would mislead.
 */
export async function runChecks(checks: Record<string, Check>): Promise<void> {
  const names = Object.keys(checks);
  for (const [index, name] of names.entries()) {
    history = [];
    try {
      await checks[name]();
      console.log(`✓ ${name}`);
    } catch (error) {
      const lines = history.map(({ line }) => line);
      const stray = await strayLines(checks[name], Object.values(checks));
      const reason = stray ? blameLines(stray) : explain(error, lines);
      console.log(`✗ ${name}\n  ${reason.replaceAll("\n", "\n  ")}`);
      for (const later of names.slice(index + 1)) {
        console.log(`- not run yet: ${later}`);
      }
      const count = `${index} of ${names.length} checks pass so far`;
      const cause = stray ? ", because of a stray console.log" : "";
      throw new ChecksFailed(`${count}${cause}.`);
    }
  }
  console.log(`All ${names.length} checks pass.`);
}

/** The check's advice, and what was printed unless the advice quotes it. */
function explain(error: unknown, lines: string[]): string {
  const reason = error instanceof Unmet
    ? error.message
    : `Your code threw ${error}`;
  if (lines.every((line) => reason.includes(line))) return reason;
  return `${reason}\nPrinted during this check:\n${indented(lines)}`;
}

function blameLines(lines: string[]): string {
  return `A stray console.log printed:\n${indented(lines)}\n` +
    "This check reads what you print. Every check passes without that output.";
}

function indented(lines: string[]): string {
  const more = lines.length > MAX_SHOWN_LINES ? ["…"] : [];
  return [...lines.slice(0, MAX_SHOWN_LINES), ...more]
    .map((line) => `  ${line}`).join("\n");
}

/**
 * If the only fault is a call of the console too many, a line of each such call.
 * Trial runs mute each combination of the calls that `failing` has just made.
 */
async function strayLines(
  failing: Check,
  all: Check[],
): Promise<string[] | undefined> {
  const firstLines = new Map<string, string>();
  for (const { site, line } of history) {
    if (!firstLines.has(site)) firstLines.set(site, line);
  }
  const sites = [...firstLines.keys()].slice(0, MAX_SUSPECTS);
  for (let bits = 1; bits < 2 ** sites.length; bits++) {
    const suspects = sites.filter((_, index) => bits >> index & 1);
    if (!await passWithout(suspects, [failing, ...all])) continue;
    // A check that passes on a second try says nothing about the console.
    if (await passWithout([], [failing])) return undefined;
    return suspects.map((site) => firstLines.get(site)!);
  }
}

async function passWithout(sites: string[], checks: Check[]): Promise<boolean> {
  muted = sites;
  try {
    for (const check of checks) await printed(check);
    return true;
  } catch {
    return false;
  } finally {
    muted = [];
  }
}

/** Fails the check, with advice, unless the condition holds. */
export function ensure(condition: unknown, advice: string): asserts condition {
  if (!condition) throw new Unmet(advice);
}

/** Fails the check, with advice, unless the two values hold the same data. */
export function same(actual: unknown, expected: unknown, advice: string): void {
  const [got, wanted] = [show(actual), show(expected)];
  ensure(got === wanted, `Expected ${wanted} but got ${got}.\n${advice}`);
}

/** Fails the check, with advice, unless `what` ran that many times. */
export function ran(
  what: string,
  actual: number,
  expected: number,
  advice: string,
): void {
  const [got, wanted] = [actual, expected]
    .map((count) => count === 1 ? "once" : `${count} times`);
  ensure(
    got === wanted,
    `${what} ran ${got} and should run ${wanted}.\n${advice}`,
  );
}

/** The lines that `action` prints to the console, which stay unprinted. */
export async function printed(action: () => unknown): Promise<string[]> {
  const outer = collected;
  const lines = collected = [] as string[];
  try {
    await action();
  } finally {
    collected = outer;
  }
  return lines;
}

/** What `action` gives. If it throws, fails the check with advice. */
export async function succeeds<Result>(
  action: () => Result,
  advice: string,
): Promise<Awaited<Result>> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Unmet) throw error;
    throw new Unmet(`Your code threw ${error}\n${advice}`);
  }
}

/** What `action` throws or rejects with, or `undefined` if it succeeds. */
export async function thrown(action: () => unknown): Promise<unknown> {
  try {
    await action();
  } catch (error) {
    return error;
  }
}

class Unmet extends Error {}

class ChecksFailed extends Error {
  override name = "ChecksFailed";
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise";
  if (value instanceof Error) return String(value);
  if (Symbol.iterator in value) {
    return `[${Array.from(value as Iterable<unknown>, show).join(", ")}]`;
  }
  const fields = Object.entries(value).map(([key, v]) => `${key}: ${show(v)}`);
  return `{ ${fields.sort().join(", ")} }`;
}

/** Fills in `%s` and its like, as the console does. */
function format([first = "", ...rest]: unknown[]): string {
  if (typeof first === "string" && rest.length > 0) {
    first = first.replace(/%[%sdifoOc]/g, (mark) => {
      if (mark === "%%") return "%";
      return rest.length > 0 ? fill(mark, rest.shift()) : mark;
    });
  }
  return [first, ...rest]
    .map((value) => typeof value === "string" ? value : inspect(value))
    .join(" ");
}

/** A value much as the console prints it. Unlike `show`, it runs no getter or iterator. */
function inspect(value: unknown, depth = 2): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return `[Function: ${value.name}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if ([Error, Date, RegExp].some((type) => value instanceof type)) {
    return String(value);
  }
  const isArray = Array.isArray(value);
  const items = depth === 0 || Symbol.toStringTag in value
    ? ["…"]
    : Object.keys(value).map((key) => {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      const text = property.get
        ? "[Getter]"
        : inspect(property.value, depth - 1);
      return isArray ? text : `${key}: ${text}`;
    });
  const inside = items.length > 0 ? ` ${items.join(", ")} ` : "";
  if (isArray) return `[${inside}]`;
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  return name === "Object" ? `{${inside}}` : `${name} {${inside}}`;
}

function fill(mark: string, value: unknown): string {
  const text = typeof value === "object" ? inspect(value) : String(value);
  if (mark === "%c") return "";
  if (mark === "%d" || mark === "%i") return String(parseInt(text));
  if (mark === "%f") return String(parseFloat(text));
  return mark !== "%s" && typeof value === "string" ? `"${text}"` : text;
}
