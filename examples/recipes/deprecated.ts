import { STRING_RULE } from "./shared/options.ts";
import type { KeepsType } from "./shared/same_type.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";

export interface DeprecatedOptions {
  /** What to use instead. Default: none. */
  message?: string | undefined;
}

// One mark for all instances: the warning is about the code, not an object.
const warnedOf = new WeakSet<object>();

/**
 * Warns with `console.warn` on the first call.
 *
 * @example
 * const sum = deprecated(total, { message: "use total" });
 * class Cart { @deprecated sum() {} }
 */
export const deprecated: KeepsType<DeprecatedOptions> = withSpellings({
  name: "deprecated",
  rules: { message: STRING_RULE },
  wrap(fn, { message }: DeprecatedOptions, site): LooseFunction {
    const place = site.context ?? site;
    return function (...args) {
      if (!warnedOf.has(place)) {
        warnedOf.add(place);
        const advice = message ? `: ${message}` : "";
        console.warn(`${site.name} is deprecated${advice}`);
      }
      return fn.apply(this, args);
    };
  },
});
