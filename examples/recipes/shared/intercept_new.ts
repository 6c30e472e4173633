import { copyMetadata, WRAPPED_KEY } from "../wraps.ts";
import type { LooseFunction, RecipeSite } from "./spellings.ts";

/**
 * A stand-in for a class that lets `onNew` decide what `new` gives. A Proxy
 * shares the class's prototype and static members, which a subclass would not.
 * `hidden` holds properties that only the stand-in has.
 */
export function interceptNew(
  original: LooseFunction,
  site: RecipeSite,
  onNew: (construct: () => object, args: unknown[], target: object) => object,
  hidden: Record<symbol, unknown> = {},
): LooseFunction {
  const own: Record<symbol, unknown> = { ...hidden, [WRAPPED_KEY]: original };
  const standIn: LooseFunction = new Proxy(original, {
    construct: (_, args, target) =>
      onNew(() => Reflect.construct(original, args, target), args, target),
    get: (_, key, receiver) =>
      receiver === standIn && typeof key === "symbol" && key in own
        ? own[key]
        : Reflect.get(original, key, receiver),
  });
  // Under `@` the stand-in is the class, so instances should name it.
  if (site.context) original.prototype.constructor = standIn;
  copyMetadata(original, standIn);
  return standIn;
}
