// Gives the handler's result in place of an error. Sync methods stay sync.
// Use: @fallback(() => []) async recommend(user: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { refuseAboveAuthorize } from "./helpers/authorized.ts";
import {
  type MethodContext,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { isThenable } from "./helpers/promises.ts";
import { requireFunction } from "./helpers/settings.ts";

export function fallback<Value, Args extends unknown[] = never[]>(
  handler: (this: never, error: unknown, ...args: Args) => Value,
): FallingBack<Value, Args> {
  requireFunction("@fallback: handler", handler);

  return methodDecorator((method, member) => {
    refuseAboveAuthorize("@fallback", method, member);

    return function (...args): unknown {
      const recover = (error: unknown): unknown =>
        Reflect.apply(handler, this, [error, ...args]);
      try {
        const result: unknown = method.apply(this, args);
        if (!isThenable(result)) return result;
        return Promise.resolve(result).catch(recover);
      } catch (error) {
        return recover(error);
      }
    };
  });
}

/** A decorator, standard or legacy, for a method that may return a `Value`. */
interface FallingBack<Value, Args extends unknown[]> {
  <M extends (...args: [...Args, ...never[]]) => unknown>(
    method: M,
    context: MethodContext,
  ): IfFits<Value, ReturnType<M>, M>;
  <Result>(
    target: object,
    key: string | symbol,
    descriptor: { value?: (...args: [...Args, ...never[]]) => Result },
  ): IfFits<Value, Result, undefined>;
}

type IfFits<Value, Result, Then> = [Value] extends [Result | Awaited<Result>]
  ? Then
  : "The handler must return what the method returns";
