// Logs each call with its arguments, and then its result or error.
// Use: @log transfer(amount: number) { ... }, or @log({ write: toMyLogger })
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year, not "ESNext".

import { describeError, isError } from "./helpers/errors.ts";
import {
  type AnyMethod,
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { type Outcome, watchOutcome } from "./helpers/outcome.ts";

export interface LogEntry {
  name: string;
  args: unknown[];
  /** "called" as the call starts, and then how the call ended. */
  outcome: "called" | Outcome;
  /** The result or the error. */
  value?: unknown;
}

export interface LogOptions {
  /** Gets each entry, and the call's `this`. Default: prints the entry. */
  write?: (entry: LogEntry) => unknown;
}

export const log = ((first?: unknown, second?: unknown, third?: object) => {
  const isBare = second !== undefined; // As opposed to `@log(options)`.
  return isBare
    ? logWith()(first, second, third)
    : logWith(first as LogOptions);
}) as
  & ((options?: LogOptions) => DecoratorFor<AnyMethod>)
  & DecoratorFor<AnyMethod>;

function logWith({ write = printEntry }: LogOptions = {}) {
  return methodDecorator((method, { name }) => {
    return function (...args): unknown {
      // A logger that fails must not fail the call, or end the process.
      const report = async (entry: LogEntry): Promise<void> => {
        try {
          await write.call(this, entry);
        } catch (error) {
          console.error(`@log: write failed: ${describeError(error)}`);
        }
      };
      void report({ name, args: [...args], outcome: "called" });
      return watchOutcome(
        () => method.apply(this, args),
        (outcome, value) => void report({ name, args, outcome, value }),
      );
    };
  });
}

function printEntry({ name, args, outcome, value }: LogEntry): void {
  const safe = (it: unknown) => isError(it) ? describeError(it) : it;
  if (outcome === "called") console.log(name, "called with", args.map(safe));
  if (outcome === "returned") console.log(name, "returned", safe(value));
  if (outcome === "resolved") console.log(name, "resolved to", safe(value));
  if (outcome === "threw") console.log(name, "threw", describeError(value));
  if (outcome === "rejected") {
    console.log(name, "rejected with", describeError(value));
  }
}
