import { EDGE_RULE, postpone, type Postpones } from "./shared/postponed.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { DURATION_RULE } from "./shared/timer.ts";

export { cancel, flush, isPending } from "./shared/postponed.ts";

export interface DebounceOptions {
  /** How many milliseconds must pass without a call. */
  ms: number;
  /** Whether the first call of a burst runs at once. Default: false. */
  leading?: boolean | undefined;
  /** Whether the last call of a burst runs after it. Default: true. */
  trailing?: boolean | undefined;
  /** The longest that a burst may go without a run. Default: for ever. */
  maxWait?: number | undefined;
}

/**
 * Runs the last call of a burst, once the calls have stopped for `ms`.
 *
 * @example
 * const search = debounce(find, { ms: 300 });
 * class Editor { @debounce({ ms: 300 }) save() {} }
 */
export const debounce: Postpones<DebounceOptions> = withSpellings({
  name: "debounce",
  rules: {
    ms: { ...DURATION_RULE, required: true },
    leading: EDGE_RULE,
    trailing: EDGE_RULE,
    maxWait: DURATION_RULE,
  },
  wrap(fn, options: DebounceOptions, site): LooseFunction {
    const { ms, leading = false, trailing = true, maxWait = Infinity } =
      options;
    if (!leading && !trailing) {
      throw new TypeError(
        `debounce: without "trailing", set "leading" to true`,
      );
    }
    return postpone("debounce", fn, site, (slot, now) => {
      // A negative pause means that the clock was set back.
      const pause = now - slot.lastCall;
      slot.lastCall = now;
      if (pause < 0) slot.burstStart = slot.lastRun = now;
      if (!slot.call && (pause < 0 || pause >= ms)) {
        slot.burstStart = now;
        if (leading) return "now";
      }
      const left = Math.max(slot.burstStart, slot.lastRun) + maxWait - now;
      if (left <= 0) return "now";
      return trailing ? Math.min(ms, left) : "never";
    });
  },
});
