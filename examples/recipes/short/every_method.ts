// Applies a method decorator to each instance method that a class declares.
// Use: @everyMethod(log) class Cart { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { isAsync, keepIdentity } from "./helpers/keep_identity.ts";
import type { Method } from "./helpers/method_decorator.ts";
import { isThenable } from "./helpers/promises.ts";
import { requireFunction } from "./helpers/settings.ts";

export function everyMethod<Result>(
  decorator: LegacyDecorator<Result> | StandardDecorator<Result>,
): ForClassOf<Result> {
  requireFunction("@everyMethod: the decorator", decorator);
  const apply = (...args: unknown[]): unknown =>
    Reflect.apply(decorator, undefined, args);

  return (target, context) => {
    const prototype = target.prototype as object;
    for (const key of Reflect.ownKeys(prototype)) {
      let descriptor = descriptorOf(prototype, key);
      const method = descriptor.value as Method;
      if (key === "constructor" || typeof method !== "function") continue;

      const decorate = (inner: Method): unknown => {
        if (context) return apply(inner, methodContext(key, context)) ?? inner;
        descriptor.value = inner;
        descriptor = apply(prototype, key, descriptor) ?? descriptor;
        return descriptor.value;
      };
      const value = isAsync(method)
        ? decorate(method)
        : keepSync(method, decorate);
      if (value) descriptor.value = value; // Otherwise, it is now a getter.
      Object.defineProperty(prototype, key, descriptor);
    }
  };
}

/**
 * Decorates a method that is not declared async, and watches each call. Under
 * @retry, `if (this.isOwner())` would otherwise test a promise, and always pass.
 */
function keepSync(
  method: Method,
  decorate: (inner: Method) => unknown,
): unknown {
  /** The call in progress. `replay` repeats a synchronous result or error. */
  let current: { hasRun?: true; replay?: () => unknown } | undefined;
  let returnsPromise = false;
  let hasDroppedPromise = false;
  let hasHiddenError = false;
  let hasLostResult = false;

  function inner(this: unknown, ...args: unknown[]): unknown {
    const call = current;
    // The decorator is still working for a caller that has had its answer.
    if (!call && hasDroppedPromise && !returnsPromise) return undefined;
    if (call) call.hasRun = true;
    try {
      const value: unknown = method.apply(this, args);
      if (isThenable(value)) returnsPromise = true;
      else if (call) call.replay = () => value;
      else if (!returnsPromise && value !== undefined) {
        // @debounce ran the method late, and had given its caller `undefined`.
        hasLostResult = true;
        throw postponed(method);
      }
      return value;
    } catch (error) {
      if (!call) throw error;
      call.replay = () => {
        throw error;
      };
      if (!isAsync(decorated as Method)) throw error;
      // An async decorator must not see the error, or it would start to retry.
      hasHiddenError = true;
      return undefined;
    }
  }

  function outer(this: unknown, ...args: unknown[]): unknown {
    const enclosing = current;
    const call: typeof current = current = {};
    let result: unknown;
    try {
      result = (decorated as Method).apply(this, args);
    } finally {
      current = enclosing;
    }
    if (hasLostResult && !call.hasRun) throw postponed(method);
    if (!isThenable(result) || (call.hasRun && !call.replay)) return result;
    // After a hidden error, a promise from a cache may stand for that error.
    if (!call.hasRun && returnsPromise && !hasHiddenError) return result;

    hasDroppedPromise = true;
    Promise.resolve(result).catch(() => {});
    if (call.replay) return call.replay();
    throw postponed(method);
  }

  const decorated = decorate(keepIdentity(inner, method));
  if (typeof decorated !== "function") return decorated;
  // keepIdentity makes `outer` count as async if the decorator is. Undo that.
  Reflect.setPrototypeOf(keepIdentity(outer, decorated), Function.prototype);
  return outer;
}

function postponed({ name }: Method): TypeError {
  return new TypeError(
    `@everyMethod: the decorator postponed ${name}, which is not declared ` +
      "async. Declare it async, or decorate the methods one by one",
  );
}

/** A legacy @bind makes a method into a getter, which holds the descriptor. */
function descriptorOf(prototype: object, key: PropertyKey): PropertyDescriptor {
  const own = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
  const getter = Object(Reflect.get(own, "get")) as Record<
    symbol,
    object | undefined
  >;
  const held = Symbol.for("unwrapped.descriptor");
  if (!(held in getter)) return own;
  if (getter[held]) return getter[held];
  throw new TypeError(`@everyMethod cannot reach ${String(key)}: remove @bind`);
}

/** What a standard decorator would have got, had it stood on the method. */
function methodContext(name: string | symbol, { metadata }: DecoratorContext) {
  function addInitializer(): never {
    const remedy = `put the decorator on ${String(name)} itself`;
    throw new TypeError(`@everyMethod cannot run addInitializer: ${remedy}`);
  }
  const about = { kind: "method", name, static: false, private: false };
  return { ...about, metadata, addInitializer };
}

type StandardDecorator<Result> = (
  method: never,
  context: never,
) => (...args: never[]) => Result;

type LegacyDecorator<Result> = (
  target: never,
  key: string | symbol,
  descriptor: { value?: () => Result },
) => unknown;

/** A class decorator, for a class whose public methods all return a `Result`. */
type ForClassOf<Result> = <This extends MethodsReturn<This, Result>>(
  target: { prototype: This },
  context?: ClassDecoratorContext,
) => void;

type MethodsReturn<This, Result> = {
  [Key in keyof This]: This[Key] extends (...args: never[]) => infer Actual
    ? [Actual] extends [Result] ? unknown : never
    : unknown;
};
