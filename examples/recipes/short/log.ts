// Logs each call with its arguments, and then its result or error.
// Use: @log transfer(amount: number) { ... }, or @log({ write: toMyLogger })
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { describeError, isError } from "./helpers/errors.ts";
import {
  type AnyMethod,
  type DecoratorFor,
  type KeyOrContext,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { type Outcome, watchOutcome } from "./helpers/outcome.ts";
import { isPromise } from "./helpers/promises.ts";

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

/** Works bare, as `@log`, and with options, as `@log({ write })`. */
export const log = ((first: unknown, key?: KeyOrContext, legacy?: object) => {
  if (key === undefined) return logWith(first as LogOptions | undefined);
  return logWith()(first, key, legacy);
}) as
  & ((options?: LogOptions) => DecoratorFor<AnyMethod>)
  & DecoratorFor<AnyMethod>;

function logWith({ write = printEntry }: LogOptions = {}) {
  return methodDecorator((method, { name }) => {
    return function (...args): unknown {
      const report = (entry: LogEntry): void => {
        guard(() => write.call(this, entry));
      };
      report({ name, args: [...args], outcome: "called" });
      return watchOutcome(() => method.apply(this, args), (outcome, value) => {
        report({ name, args, outcome, value });
      });
    };
  });
}

/** A logger that throws or rejects must not fail the call, or end the process. */
function guard(write: () => unknown): void {
  const complain = (error: unknown): void => {
    console.error(`@log: write failed: ${describeError(error)}`);
  };
  try {
    const result = write();
    if (isPromise(result)) result.catch(complain);
  } catch (error) {
    complain(error);
  }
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
