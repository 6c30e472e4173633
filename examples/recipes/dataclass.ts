import { addMethods, type WithMembers } from "./shared/add_methods.ts";
import { DESCRIPTOR_KEY } from "./shared/descriptor_key.ts";
import { formatValue } from "./shared/format_value.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import type { AnyClass } from "./wraps.ts";

/** What `dataclass` adds. Merge it into the class's type. */
export interface DataMethods {
  equals(other: unknown): boolean;
  toString(): string;
}

interface DataclassDecorator {
  <C extends AnyClass>(target: C, context: ClassDecoratorContext): C;
  <C extends AnyClass>(target: C): WithMembers<C, DataMethods>;
}

interface DataclassSpellings extends DataclassDecorator {
  (options?: Record<string, never>): DataclassDecorator;
}

// The instances whose toString is running, so that a cycle ends.
const beingPrinted = new Set<object>();
// Likewise for equals: each object, with those that it is being compared to.
const beingCompared = new Map<object, Set<object>>();

/**
 * Adds `equals` and `toString`, which work from an instance's public fields.
 *
 * @example
 * @dataclass class Point { x = 0; y = 0; }
 * interface Point extends DataMethods {}
 */
export const dataclass: DataclassSpellings = withSpellings({
  name: "dataclass",
  rules: {},
  kinds: ["class"],
  wrap(target, _options, site): LooseFunction {
    addMethods(target.prototype, {
      equals(other: unknown): boolean {
        return ofOneClass(this, other) && haveEqualFields(this, other);
      },
      toString(): string {
        // Deno can leave a decorated class without its name.
        const name = this.constructor.name || site.name;
        if (beingPrinted.has(this)) return `${name}(...)`;
        beingPrinted.add(this);
        try {
          const fields = fieldNames(this)
            .map((key) => `${key}=${formatValue(Reflect.get(this, key))}`);
          return `${name}(${fields.join(", ")})`;
        } finally {
          beingPrinted.delete(this);
        }
      },
    });
    return target;
  },
});

function ofOneClass(a: object, b: unknown): b is object {
  return typeof b === "object" && b !== null &&
    Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

/** An `accessor` field is a getter and a setter on a prototype. */
function fieldNames(object: object): string[] {
  const names = Object.keys(object);
  let owner = Object.getPrototypeOf(object);
  for (
    ;
    owner && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(owner));
    for (const [name, { get, set }] of members) {
      // Legacy `@bind` makes such a pair too, but of a method.
      const isField = get && set && !(DESCRIPTOR_KEY in get);
      if (isField && !names.includes(name)) names.push(name);
    }
  }
  return names;
}

function haveEqualFields(a: object, b: object): boolean {
  const partners = beingCompared.get(a) ?? new Set();
  // In a cycle, the comparison that is under way finds any difference.
  if (partners.has(b)) return true;
  beingCompared.set(a, partners.add(b));
  try {
    const [ours, theirs] = [fieldNames(a), new Set(fieldNames(b))];
    return ours.length === theirs.size &&
      ours.every((key) =>
        theirs.has(key) &&
        areEqualValues(Reflect.get(a, key), Reflect.get(b, key))
      );
  } finally {
    partners.delete(b);
    if (partners.size === 0) beingCompared.delete(a);
  }
}

function areEqualValues(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || a === null || !ofOneClass(a, b)) return false;
  if ("equals" in a && typeof a.equals === "function") return a.equals(b);
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if (Array.isArray(a)) {
    return a.length === (b as unknown[]).length && haveEqualFields(a, b);
  }
  // Any other class may hide its state, so that equal fields prove nothing.
  const prototype = Object.getPrototypeOf(a);
  const isPlain = prototype === Object.prototype || prototype === null;
  return isPlain && haveEqualFields(a, b);
}
