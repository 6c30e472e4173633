// What the exercises' checks are written with. It uses no Deno API, so the same
// checks run in a terminal and in the browser.

const PRINTERS = ["log", "info", "debug", "warn", "error", "group"] as const;

/** Where lines go in place of the console, while `printed` is at work. */
let collected: string[] | undefined;

// Replaced once and for all, before the reader's file loads, because that file
// may keep a method for later: `const { log } = console`.
for (const method of PRINTERS) {
  const print = console[method];
  console[method] = (...values: unknown[]): void => {
    if (collected) collected.push(...format(values).split("\n"));
    else print(...values);
  };
}

/** Runs each check, prints how it went, and throws if any of them failed. */
export async function runChecks(
  checks: Record<string, () => unknown>,
): Promise<void> {
  const total = Object.keys(checks).length;
  let failed = 0;
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check();
      console.log(`✓ ${name}`);
    } catch (error) {
      failed++;
      const reason = error instanceof Unmet
        ? error.message
        : `Your code threw ${error}`;
      console.log(`✗ ${name}\n  ${reason.replaceAll("\n", "\n  ")}`);
    }
  }
  if (failed > 0) throw new ChecksFailed(`${failed} of ${total} checks fail.`);
  console.log(`All ${total} checks pass.`);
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
  return [first, ...rest].map(String).join(" ");
}

function fill(mark: string, value: unknown): string {
  const text = String(value);
  if (mark === "%c") return "";
  if (mark === "%d" || mark === "%i") return String(parseInt(text));
  if (mark === "%f") return String(parseFloat(text));
  return mark !== "%s" && typeof value === "string" ? `"${text}"` : text;
}
