// The least of a test runner, so that the table runs alike on every runtime.

import FakeTimers from "@sinonjs/fake-timers";

export type Clock = ReturnType<typeof FakeTimers.install>;

/** `printed` has the arguments of each `console.log`, `warn` and `error`. */
type Check = (clock: Clock, printed: unknown[][]) => unknown;

const rules = new Map<string, Check>();

export function rule(name: string, check: Check): void {
  rules.set(name, check);
}

/** Gives each rule's name with its error, or with "" if it holds. */
export async function runRules(): Promise<Record<string, string>> {
  const { log, warn, error } = console;
  const outcomes: Record<string, string> = {};
  for (const [name, check] of rules) {
    const clock = FakeTimers.install({
      toFake: ["setTimeout", "clearTimeout", "performance", "Date"],
    });
    const printed: unknown[][] = [];
    console.log = console.warn = console.error = (...line) =>
      void printed.push(line);
    try {
      await check(clock, printed);
      outcomes[name] = clock.countTimers() > 0 ? "A timer is left." : "";
    } catch (error) {
      outcomes[name] = String(error);
    }
    clock.uninstall();
  }
  Object.assign(console, { log, warn, error });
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
