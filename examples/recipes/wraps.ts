/** Any function can be assigned to this type, and nothing can call it. */
export interface AnyFunction {
  (...args: never[]): unknown;
  // Against a bare signature, `log(cache(fn))` would lose fn's type parameters.
  readonly name: string;
}

/** Any class can be assigned to this type. */
export type AnyClass = abstract new (...args: never[]) => object;

/** The type behind a wrapper whose signature differs from its original's. */
export type Unwrapped<F> = "~original" extends keyof F
  ? NonNullable<F["~original"]>
  : F;

// A registered symbol, so that separate copies of this file agree on it.
export const WRAPPED_KEY: symbol = Symbol.for("unwrapped.wrapped");
export const PROMISIFY_KEY: symbol = Symbol.for("nodejs.util.promisify.custom");

/**
 * Gives `wrapper` the name, length, properties and metadata of `original`.
 *
 * @example
 * const wrapper = wraps(price, (id: string) => price(id.trim()));
 */
export function wraps<W extends AnyFunction>(
  original: AnyFunction,
  wrapper: W,
): W {
  if (typeof original !== "function" || typeof wrapper !== "function") {
    throw new TypeError("wraps: pass two functions: wraps(original, wrapper)");
  }
  if (layersOf(original).includes(wrapper)) {
    throw new TypeError("wraps: a function cannot wrap itself; pass a new one");
  }
  return linkWrapper(original, wrapper);
}

/** `wraps`, without its checks. */
export function linkWrapper<W extends object>(original: object, wrapper: W): W {
  for (const key of Reflect.ownKeys(original)) {
    // What the wrapper already has, such as its own `cancel`, stays.
    const taken = key === "prototype" || Object.hasOwn(wrapper, key);
    if (taken && key !== "name" && key !== "length") continue;
    const property = { ...Object.getOwnPropertyDescriptor(original, key) };
    // No copy may lead around the wrapper.
    if (property.value === original) property.value = wrapper;
    else if (key === PROMISIFY_KEY) continue;
    Object.defineProperty(wrapper, key, { ...property, configurable: true });
  }
  copyMetadata(original, wrapper);
  // A decorator above tells an async function, or a generator, by this tag.
  if (Symbol.toStringTag in original && !(Symbol.toStringTag in wrapper)) {
    Reflect.setPrototypeOf(wrapper, Object.getPrototypeOf(original));
  }
  const link = { value: original, configurable: true };
  return Object.defineProperty(wrapper, WRAPPED_KEY, link);
}

/** Copies what reflect-metadata, if it is loaded, finds for `from`. */
export function copyMetadata(from: object, to: object): void {
  const api = Object(Reflect);
  for (const key of api.getMetadataKeys?.(from) ?? []) {
    api.defineMetadata(key, api.getMetadata(key, from), to);
  }
}

/** The innermost function under any number of wrappers. */
export function unwrap<F extends AnyFunction | AnyClass>(fn: F): Unwrapped<F> {
  if (typeof fn !== "function") {
    throw new TypeError(`unwrap: pass a function; got ${typeof fn}`);
  }
  return layersOf(fn).pop() as Unwrapped<F>;
}

/** `fn` and everything it wraps, outermost first. */
export function layersOf(fn: unknown): object[] {
  if (typeof fn !== "function") return [];
  return [fn, ...layersOf(Reflect.get(fn, WRAPPED_KEY))];
}
