import { countsAt } from "./shared/call_count.ts";
import type { KeepsTypeOrClass } from "./shared/callable_or_class.ts";
import { ControlPort } from "./shared/controls.ts";
import { interceptNew } from "./shared/intercept_new.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import type { AnyClass, AnyFunction } from "./wraps.ts";

const COUNT_PORT = new ControlPort<{ calls: number }>("countCalls");

/**
 * Counts calls, or a class's constructions, whether or not they succeed.
 *
 * @example
 * class Door { @countCalls open() {} }
 * callCount(door.open, door);
 */
export const countCalls: KeepsTypeOrClass = withSpellings({
  name: "countCalls",
  rules: {},
  kinds: ["function", "method", "field", "class"],
  wrap(fn, _options, site): LooseFunction {
    const counts = countsAt(site);
    if (site.kind === "class") {
      return interceptNew(fn, site, (construct) => {
        counts.of(fn).calls++;
        return construct();
      }, { [COUNT_PORT.key]: counts });
    }
    return COUNT_PORT.attach(function (this: unknown, ...args: unknown[]) {
      counts.of(this).calls++;
      return fn.apply(this, args);
    }, counts);
  },
});

/** `callCount(fn)`, `callCount(Class)` or `callCount(object.method, object)`. */
export function callCount(
  fn: AnyFunction | AnyClass,
  instance?: object,
): number {
  return COUNT_PORT.states("callCount", fn, instance)[0].calls;
}
