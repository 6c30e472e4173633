// example: type-error, mistake
import type { Context, Decorator, Fn } from "./types.ts";
import { type LogOptions, withLog } from "./with_log.ts";

function log<This, Args extends unknown[], Result>(
  first?: Fn<This, Args, Result> | LogOptions,
  context?: Context,
): Fn<This, Args, Result> | Decorator {
  if (typeof first === "function") return withLog(first, {}, context);

  const decorator: Decorator = (fn, context) => withLog(fn, first, context);
  return decorator;
}

export const addTax: (price: number) => number = log(
  (price: number) => price + price / 5,
);
