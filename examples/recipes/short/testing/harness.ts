// The least of a test runner, so that the table runs alike on every runtime.

import FakeTimers from "@sinonjs/fake-timers";

export type Clock = ReturnType<typeof FakeTimers.install>;

/** `printed` has the arguments of each `console.log`, `warn` and `error`. */
type Check = (clock: Clock, printed: unknown[][]) => unknown;

export const rules = new Map<string, Check>();

export function rule(name: string, check: Check): void {
  rules.set(name, check);
}

/** Runs one rule with fake timers and a captured console. Throws if it fails. */
export async function runRule(check: Check): Promise<void> {
  const { log, warn, error } = console;
  const clock = FakeTimers.install({
    toFake: ["setTimeout", "clearTimeout", "performance", "Date"],
  });
  const printed: unknown[][] = [];
  console.log = console.warn = console.error = (...line) =>
    void printed.push(line);
  try {
    await check(clock, printed);
    if (clock.countTimers() > 0) throw new Error("A timer is left.");
  } finally {
    clock.uninstall();
    Object.assign(console, { log, warn, error });
  }
}

/** Gives each rule's name with its error, or with "" if it holds. */
export async function runRules(): Promise<Record<string, string>> {
  const outcomes: Record<string, string> = {};
  for (const [name, check] of rules) {
    outcomes[name] = await runRule(check).then(() => "", String);
  }
  return outcomes;
}

/** Prints what `runRules` gives, as JSON. */
export async function checkRules(): Promise<void> {
  const outcomes = await runRules();
  console.log(JSON.stringify(outcomes));
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Runs every timer, then gives what `result` settled to. */
export async function settle(clock: Clock, result: unknown): Promise<unknown> {
  const promise = Promise.resolve(result);
  promise.catch(() => {}); // It may reject before it is awaited below.
  await clock.runAllAsync();
  return await promise;
}
