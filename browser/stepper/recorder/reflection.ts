// Reads an object without running any of the program's code. None of these
// functions may be given a Proxy.

const { getOwnPropertyDescriptor } = Object;

/** Stands for a property whose value only running its getter would tell. */
export class Accessor {
  readonly #functions: PropertyDescriptor;

  constructor(functions: PropertyDescriptor) {
    this.#functions = functions;
  }

  /** `instanceof` would ask a Proxy for its prototype. */
  static functionsOf(value: object): PropertyDescriptor | undefined {
    return #functions in value ? value.#functions : undefined;
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === "function" || typeof value === "object" && !!value;
}

/** The value of an own data property. */
export function dataOf(owner: object, key: PropertyKey): unknown {
  return getOwnPropertyDescriptor(owner, key)?.value;
}

/** The value of an own property, or an `Accessor` in the place of its value. */
export function own(owner: object, key: PropertyKey): unknown {
  const descriptor = getOwnPropertyDescriptor(owner, key);
  return descriptor?.get || descriptor?.set
    ? new Accessor(descriptor)
    : descriptor?.value;
}

/** `undefined` if reading throws, as a variable in its dead zone does. */
export function attempt<Value>(reader: () => Value): Value | undefined {
  try {
    return reader();
  } catch {
    return undefined;
  }
}
