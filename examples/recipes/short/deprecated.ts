// Warns, on the first call only, that a method is going away.
// Use: @deprecated("use total()") sum() { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type AnyMethod,
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";

export function deprecated(advice: string): DecoratorFor<AnyMethod> {
  if (typeof advice !== "string") {
    throw new TypeError("@deprecated: give advice, as a string");
  }

  return methodDecorator((method, { name }) => {
    let hasWarned = false;

    return function (...args): unknown {
      if (!hasWarned) console.warn(`${name} is deprecated: ${advice}`);
      hasWarned = true;
      return method.apply(this, args);
    };
  });
}
