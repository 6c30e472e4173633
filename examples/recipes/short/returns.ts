// Passes a method's result, or the value of its promise, through `convert`.
// Use: @returns(Math.round) total(): number { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type MethodContext,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { isThenable } from "./helpers/promises.ts";
import { requireFunction } from "./helpers/settings.ts";

export function returns<Value>(
  convert: (value: Value) => Value,
): Converting<Value> {
  requireFunction("@returns: convert", convert);

  return methodDecorator((method) => {
    return function (...args): unknown {
      const result = method.apply(this, args) as Value | Promise<Value>;
      return isThenable(result)
        ? Promise.resolve<Value>(result).then(convert)
        : convert(result);
    };
  });
}

/** A decorator, standard or legacy, for a method that promises just a `Value`. */
interface Converting<Value> {
  <This, Args extends unknown[], Result extends Value | Promise<Value>>(
    method: (this: This, ...args: Args) => Result,
    context: MethodContext,
  ): (this: This, ...args: Args) => Converted<Result, Value>;
  <Result extends Value | Promise<Value>>(
    target: object,
    key: string | symbol,
    descriptor: { value?: (...args: never[]) => Result },
  ): { value?: () => Converted<Result, Value> };
}

type Converted<Result, Value> = Result extends Promise<unknown> ? Promise<Value>
  : Value;
