import { isContext } from "./is_context.ts";
import type { Context, Decorator, Fn } from "./types.ts";
import { type LogOptions, withLog } from "./with_log.ts";

export function log<This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  options?: LogOptions | Context,
  context?: Context,
): typeof fn;
export function log(options?: LogOptions): Decorator;
export function log(
  first?: Fn<unknown, [], unknown> | LogOptions,
  second?: LogOptions | Context,
  context?: Context,
): unknown {
  if (typeof first !== "function") {
    const partial: Decorator = (fn, context) => log(fn, first, context);
    return partial;
  }
  if (isContext(second)) return log(first, {}, second);
  return withLog(first, second, context);
}
