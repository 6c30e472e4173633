import { EDGE_RULE, postpone, type Postpones } from "./shared/postponed.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { DURATION_RULE } from "./shared/timer.ts";

export { cancel, flush, isPending } from "./shared/postponed.ts";

export interface ThrottleOptions {
  /** The least number of milliseconds between two runs. */
  ms: number;
  /** Whether a call after a pause runs at once. Default: true. */
  leading?: boolean | undefined;
  /** Whether the latest call of a period runs at its end. Default: true. */
  trailing?: boolean | undefined;
}

/**
 * Runs a call at once, then at most one, the latest, every `ms`.
 *
 * @example
 * const draw = throttle(render, { ms: 100 });
 * class Meter { @throttle({ ms: 100 }) show() {} }
 */
export const throttle: Postpones<ThrottleOptions> = withSpellings({
  name: "throttle",
  rules: {
    ms: { ...DURATION_RULE, required: true },
    leading: EDGE_RULE,
    trailing: EDGE_RULE,
  },
  wrap(fn, options: ThrottleOptions, site): LooseFunction {
    const { ms, leading = true, trailing = true } = options;
    if (!leading && !trailing) {
      throw new TypeError(
        `throttle: without "trailing", set "leading" to true`,
      );
    }
    return postpone("throttle", fn, site, (slot, now) => {
      // The clock measures the pause, so a timer exists only while a call
      // waits. A negative time means that the clock was set back.
      const elapsed = now - slot.lastRun;
      if (elapsed >= 0 && elapsed < ms) {
        return trailing ? ms - elapsed : "never";
      }
      if (leading || slot.call) return "now";
      slot.lastRun = now;
      return ms;
    });
  },
});
