import { refuseGenerator } from "./shared/generators.ts";
import { FUNCTION_RULE } from "./shared/options.ts";
import { watchOutcome } from "./shared/outcome.ts";
import type { KeepsType } from "./shared/same_type.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { printRejection } from "./shared/unawaited.ts";

export interface TimedOptions {
  /** Receives each measurement. Default: print it with `console.log`. */
  report?: ((name: string, ms: number) => void) | undefined;
}

function printTiming(name: string, ms: number): void {
  console.log(`${name} took ${ms.toFixed(1)} ms`);
}

/**
 * Reports how long each call took, until it returned, threw or settled.
 *
 * @example
 * const sort = timed(sortOrders);
 * class Api { @timed async load() {} }
 */
export const timed: KeepsType<TimedOptions> = withSpellings({
  name: "timed",
  rules: { report: FUNCTION_RULE },
  wrap(fn, { report = printTiming }: TimedOptions, site): LooseFunction {
    refuseGenerator("timed", fn, site);
    return function (...args) {
      const start = performance.now();
      function stop(): void {
        const ms = performance.now() - start;
        printRejection(`timed: "report"`, report(site.name, ms));
      }
      return watchOutcome(() => fn.apply(this, args), stop, stop);
    };
  },
});
