import type { RecipeSite } from "./spellings.ts";

/** One state for a wrapper, a field or a class; for a method, one an instance. */
export class StateKeeper<State> {
  readonly perInstance: boolean;
  readonly #create: (instance: unknown) => State;
  // A WeakMap neither keeps an instance alive nor minds that it is frozen.
  readonly #byInstance = new WeakMap<object, State>();
  readonly #owner: unknown;
  #shared: State | undefined;

  constructor(site: RecipeSite, create: (instance: unknown) => State) {
    this.perInstance = site.kind === "method" || site.kind === "getter";
    this.#create = create;
    this.#owner = site.instance;
  }

  of(receiver: unknown): State {
    // A method that was detached from its object has no instance either.
    if (!this.perInstance || !isInstance(receiver)) {
      return this.#shared ??= this.#create(this.#owner);
    }
    let state = this.#byInstance.get(receiver);
    if (state === undefined) {
      const first = firstSeenAs(receiver);
      state = this.#byInstance.get(first) ?? this.#create(receiver);
      this.#byInstance.set(first, state).set(receiver, state);
    }
    return state;
  }
}

/**
 * The same answer for an object and for any Proxy of it. Only a property shows
 * through a Proxy, so this leaves a hidden one, unless the object is frozen.
 */
function firstSeenAs(receiver: object): object {
  const key = Symbol.for("unwrapped.self");
  const read = (from: object): object | undefined =>
    Object.getOwnPropertyDescriptor(from, key)?.value();
  const mark = (self: object): object =>
    Object.defineProperty(receiver, key, {
      value: () => self,
      configurable: true,
    });
  try {
    const first = read(receiver);
    mark(receiver);
    // A clone may have copied the mark, but writes to it do not show there.
    if (!first || read(first) !== receiver) return receiver;
    mark(first);
    return first;
  } catch {
    return receiver;
  }
}

export function isInstance(value: unknown): value is object {
  return typeof value === "object"
    ? value !== null
    : typeof value === "function";
}
