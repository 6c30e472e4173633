// Supplies a method's first argument, so that callers pass only the rest.
// Use: @inject(() => new Date()) stamp(now: Date, text: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { requireFunction } from "./helpers/settings.ts";
import { rejectIfAsync } from "./helpers/sync_or_async.ts";

export function inject<Value>(
  provide: () => Value,
): DecoratorFor<(first: Value, ...args: never[]) => unknown> {
  requireFunction("@inject: provide", provide);

  return methodDecorator((method) => {
    return rejectIfAsync(method, function (...args): unknown {
      return method.call(this, provide(), ...args);
    });
  });
}

/**
 * `@` cannot take a parameter out of a method's type, so call the method
 * through this function: injected(diary.stamp, diary)("Hello").
 */
export function injected<Args extends unknown[], Result>(
  method: (first: never, ...args: Args) => Result,
  instance: object,
): (...args: Args) => Result {
  return (...args) => Reflect.apply(method, instance, args) as Result;
}
