// Adds equals and toString, which work from public fields and accessors.
// Use: @dataclass class Point { declare equals: (other: unknown) => boolean; }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year, not "ESNext".

import { addMethod } from "./helpers/add_method.ts";

export function dataclass({ prototype }: { prototype: object }): void {
  addMethod(prototype, "equals", function (this: object, other: unknown) {
    if (!isSameClass(this, other)) return false;
    const ours = fieldsOf(this);
    const theirs = fieldsOf(other);
    return ours.size === theirs.size &&
      [...ours].every(([key, value]) =>
        theirs.has(key) && isSameData(value, theirs.get(key))
      );
  });

  addMethod(prototype, "toString", function (this: object) {
    const fields = [...fieldsOf(this)].map(([key, value]) =>
      `${key}=${textOf(value)}`
    );
    return `${this.constructor.name}(${fields.join(", ")})`;
  });
}

function fieldsOf(instance: object): Map<string, unknown> {
  const fields = new Map<string, unknown>(Object.entries(instance));
  // An `accessor` field is no own property, but a getter and setter of a class.
  let owner: object | null = instance;
  for (
    ;
    owner && Reflect.getPrototypeOf(owner);
    owner = Reflect.getPrototypeOf(owner)
  ) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      const isAccessor = !!Reflect.getOwnPropertyDescriptor(owner, key)?.set;
      if (isAccessor) fields.set(key, Reflect.get(instance, key));
    }
  }
  return fields;
}

function isSameClass(a: unknown, b: unknown): b is object {
  return a instanceof Object && b instanceof Object &&
    Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b);
}

function isSameData(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((it, i) => isSameData(it, b[i]));
  }
  if (a instanceof Date && b instanceof Date) return +a === +b;
  // `equals` may be data, as in a Prisma filter, or throw for another type.
  if (!isSameClass(a, b)) return false;
  const { equals } = a as { equals?: unknown };
  return typeof equals === "function" && equals.call(a, b) === true;
}

function textOf(value: unknown): string {
  try {
    return String(value);
  } catch { // An object with no toString, such as a parsed query string.
    return Object.prototype.toString.call(value);
  }
}
