import { layersOf } from "../wraps.ts";
import type { LooseFunction, RecipeSite } from "./spellings.ts";

/** A generator's body runs after the call, where a wrapper cannot see it. */
export function refuseGenerator(
  recipe: string,
  fn: LooseFunction,
  site: RecipeSite,
): void {
  const tag = String(Object(layersOf(fn).pop())[Symbol.toStringTag]);
  if (!tag.endsWith("GeneratorFunction")) return;
  throw new TypeError(
    `${recipe} cannot decorate the generator ${site.name}; ` +
      "put it on a function that consumes the generator",
  );
}
