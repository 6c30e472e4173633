import { isContext } from "./is_context.ts";
import type { Context, Decorator, Fn } from "./types.ts";

export interface Flexible<Options> {
  <This, Args extends unknown[], Result>(
    fn: Fn<This, Args, Result>,
    options?: Partial<Options> | Context,
  ): typeof fn;
  (options?: Partial<Options>): Decorator;
}

type Wrap<Options> = <This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  options: Partial<Options>,
  context?: Context,
) => typeof fn;

export function optional<Options>(wrap: Wrap<Options>): Flexible<Options> {
  function flexible(
    first: unknown = {},
    second: unknown = {},
    context?: Context,
  ): unknown {
    if (typeof first !== "function") {
      return (fn: unknown, context?: Context) => flexible(fn, first, context);
    }
    if (isContext(second)) return flexible(first, {}, second);
    return wrap(first as () => unknown, second as Partial<Options>, context);
  }
  return flexible as Flexible<Options>;
}
