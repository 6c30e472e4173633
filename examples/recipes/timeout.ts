import {
  signalsIn,
  startAbortableTimer,
  throwIfAborted,
} from "./shared/abort.ts";
import { markAsync } from "./shared/declared_async.ts";
import { refuseGenerator } from "./shared/generators.ts";
import { refuseObservable } from "./shared/observable.ts";
import { numberRule } from "./shared/options.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { asPromise, followThenable, isThenable } from "./shared/thenable.ts";
import { DURATION_RULE } from "./shared/timer.ts";
import type { Waits } from "./shared/waiting_type.ts";

export interface TimeoutOptions {
  /** How many milliseconds a call may take. */
  ms: number;
  /**
   * The position, from 0, of the function's `AbortSignal` parameter. It gets a
   * signal that aborts when time is up, or when the caller's own does.
   */
  signalAt?: number | undefined;
}

/**
 * Rejects with a `TimeoutError` when a call has not settled in time.
 *
 * @example
 * const load = timeout(fetchPrices, { ms: 5000 });
 * class Api { @timeout({ ms: 5000 }) async load() {} }
 */
export const timeout: Waits<TimeoutOptions> = withSpellings({
  name: "timeout",
  rules: {
    ms: { ...DURATION_RULE, required: true },
    signalAt: numberRule(
      "a parameter's position, from 0 to 255",
      (at) => Number.isInteger(at) && at >= 0 && at <= 255,
    ),
  },
  wrap(fn, { ms, signalAt }: TimeoutOptions, site): LooseFunction {
    refuseGenerator("timeout", fn, site);

    function call(receiver: unknown, args: unknown[]): unknown {
      const signals = signalsIn(args);
      throwIfAborted(signals);
      const controller = signalAt === undefined
        ? undefined
        : supplySignal(args, signalAt);
      // Date, since node:test cannot fake performance.now().
      const start = Date.now();
      const result = fn.apply(receiver, args);
      const left = Math.max(0, ms - Math.max(0, Date.now() - start));
      refuseObservable("timeout", site.name, result);
      if (!isThenable(result)) return result;

      return followThenable(
        result,
        (promise) =>
          new Promise((resolve, reject) => {
            const stop = startAbortableTimer(left, signals, () => {
              const aborted = signals.find(({ aborted }) => aborted);
              if (aborted) return reject(aborted.reason);
              const error = new Error(`${site.name} timed out after ${ms} ms`);
              error.name = "TimeoutError";
              reject(error);
              controller?.abort(error);
            });
            // This also handles a rejection that arrives too late to matter.
            promise.finally(stop).then(resolve, reject);
          }),
      );
    }
    return markAsync(function (this: unknown, ...args: unknown[]): unknown {
      return asPromise(() => call(this, args));
    });
  },
});

function supplySignal(args: unknown[], at: number): AbortController {
  const controller = new AbortController();
  const given = args[at];
  if (given !== undefined && !(given instanceof AbortSignal)) {
    throw new TypeError(
      `timeout: the argument at position ${at} is not an AbortSignal; ` +
        `point "signalAt" at the parameter that takes one`,
    );
  }
  args[at] = given
    ? AbortSignal.any([given, controller.signal])
    : controller.signal;
  return controller;
}
