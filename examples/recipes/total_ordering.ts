import { addMethods, type WithMembers } from "./shared/add_methods.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";

/** What `totalOrdering` adds. Merge it into the class's type. */
export interface Ordered<Other> {
  lt(other: Other): boolean;
  le(other: Other): boolean;
  eq(other: Other): boolean;
  ge(other: Other): boolean;
  gt(other: Other): boolean;
}

interface SelfComparing {
  /** Below 0 if this comes first, above 0 if `other` does, 0 for a tie. */
  compareTo(other: never): number;
}

type ComparingClass = abstract new (...args: never[]) => SelfComparing;

interface OrderingDecorator {
  <C extends ComparingClass>(target: C, context: ClassDecoratorContext): C;
  <C extends ComparingClass>(
    target: C,
  ): WithMembers<C, Ordered<Parameters<InstanceType<C>["compareTo"]>[0]>>;
}

interface TotalOrderingSpellings extends OrderingDecorator {
  (options?: Record<string, never>): OrderingDecorator;
}

/**
 * Adds `lt`, `le`, `eq`, `ge` and `gt` to a class that has `compareTo`.
 *
 * @example
 * @totalOrdering class Size { compareTo(other: Size) { return 0; } }
 * interface Size extends Ordered<Size> {}
 */
export const totalOrdering: TotalOrderingSpellings = withSpellings({
  name: "totalOrdering",
  rules: {},
  kinds: ["class"],
  wrap(target, _options, site): LooseFunction {
    if (typeof target.prototype.compareTo !== "function") {
      throw new TypeError(
        `totalOrdering: give ${site.name} a compareTo(other) method`,
      );
    }
    const comparison = (holds: (order: number) => boolean) =>
      function (this: SelfComparing, other: never): boolean {
        const order = this.compareTo(other);
        if (typeof order === "number") return holds(order);
        throw new TypeError(
          `totalOrdering: compareTo of ${site.name} must return a number; ` +
            `got ${typeof order}`,
        );
      };
    addMethods(target.prototype, {
      lt: comparison((order) => order < 0),
      le: comparison((order) => order <= 0),
      eq: comparison((order) => order === 0),
      ge: comparison((order) => order >= 0),
      gt: comparison((order) => order > 0),
    });
    return target;
  },
});
