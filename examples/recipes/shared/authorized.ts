import type { LooseFunction, RecipeSite } from "./spellings.ts";

// Registered symbols, so that the short forms and other copies agree on them.
const AUTHORIZED_KEY = Symbol.for("unwrapped.authorized");

function memberKey({ isStatic, name }: RecipeSite): symbol {
  return Symbol.for(`unwrapped.authorized ${isStatic ? "static " : ""}${name}`);
}

/**
 * Marks the wrapper, and `wraps` copies that mark upwards. Under `@` it marks
 * the member's owner too, since a hand-written wrapper may copy nothing.
 */
export function markAuthorized(
  wrapper: LooseFunction,
  site: RecipeSite,
): LooseFunction {
  const mark = { value: true, configurable: true };
  if (site.owner) Reflect.defineProperty(site.owner, memberKey(site), mark);
  return Object.defineProperty(wrapper, AUTHORIZED_KEY, mark);
}

/** For a recipe that may answer a call without calling `fn`. */
export function refuseAboveAuthorize(
  recipe: string,
  fn: LooseFunction,
  site: RecipeSite,
): void {
  const isOwnerMarked = Object.hasOwn(site.owner ?? {}, memberKey(site));
  if (!(AUTHORIZED_KEY in fn) && !isOwnerMarked) return;
  const remedy = site.kind === "function"
    ? `write authorize(${recipe}(fn), options)`
    // Deno wraps a field from the bottom decorator up, and tsc from the top.
    : site.kind === "field"
    ? "make the field a method, and put @authorize on top"
    : "put @authorize above it";
  throw new TypeError(
    `@${recipe} would let a call of ${site.name} skip @authorize: ${remedy}`,
  );
}
