// Adds equals and toString, which work from public fields and accessors.
// Use: @dataclass class Point { declare equals: (other: unknown) => boolean; }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { addMethod } from "./helpers/add_method.ts";

export function dataclass({ prototype }: { prototype: object }): void {
  addMethod(prototype, "equals", function (this: object, other: unknown) {
    if (!isSameClass(this, other)) return false;
    const ours = fieldsOf(this);
    const theirs = fieldsOf(other);
    const matches = ([key, value]: [string, unknown]): boolean =>
      theirs.has(key) && isSameData(value, theirs.get(key));
    if (ours.size !== theirs.size) return false;
    return unlessCircular(this, other, () => [...ours].every(matches)) ?? true;
  });

  addMethod(prototype, "toString", function (this: object) {
    const fields = unlessCircular(
      this,
      null,
      () =>
        [...fieldsOf(this)].map(([key, value]) => `${key}=${textOf(value)}`),
    );
    return `${this.constructor.name}(${fields?.join(", ") ?? "..."})`;
  });
}

function fieldsOf(instance: object): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  for (
    const key of [
      ...Object.keys(instance),
      ...accessorsOf(Reflect.getPrototypeOf(instance)),
    ]
  ) {
    fields.set(key, Reflect.get(instance, key));
  }
  return fields;
}

const knownAccessors = new WeakMap<object, string[]>();

/** An `accessor` field is no own property, but a getter and setter of a class. */
function accessorsOf(prototype: object | null): string[] {
  const parent = prototype && Reflect.getPrototypeOf(prototype);
  if (!parent) return [];
  const keys = knownAccessors.get(prototype) ?? [
    ...Object.getOwnPropertyNames(prototype).filter((key) =>
      isAccessor(prototype, key)
    ),
    ...accessorsOf(parent),
  ];
  knownAccessors.set(prototype, keys);
  return keys;
}

function isAccessor(owner: object, key: string): boolean {
  const { get, set } = Reflect.getOwnPropertyDescriptor(owner, key) ?? {};
  // A legacy @bind makes a method look like an accessor, but marks its getter.
  return !!get && !!set && !(Symbol.for("unwrapped.descriptor") in get);
}

const inProgress: [object, object | null][] = [];

/** Gives `undefined` if the fields have led back to the same pair of objects. */
function unlessCircular<Value>(
  a: object,
  b: object | null,
  compute: () => Value,
): Value | undefined {
  if (inProgress.some(([x, y]) => x === a && y === b)) return undefined;
  inProgress.push([a, b]);
  try {
    return compute();
  } finally {
    inProgress.pop();
  }
}

function isSameClass(a: unknown, b: unknown): b is object {
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  return Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b);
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
    return "[object Object]";
  }
}
