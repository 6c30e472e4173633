// Lets `max` calls through for each instance. Later ones get a RangeError.
// Use: @limitCalls(3) unlock(pin: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type AnyMethod,
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstanceOrProxy } from "./helpers/per_instance_or_proxy.ts";
import { requireCount } from "./helpers/settings.ts";
import { rejectIfAsync } from "./helpers/sync_or_async.ts";

export function limitCalls(max: number): DecoratorFor<AnyMethod> {
  requireCount("@limitCalls: max", max, 0);

  return methodDecorator((method, { name }) => {
    const allowanceOf = perInstanceOrProxy(() => ({ left: max }));

    return rejectIfAsync(method, function (...args): unknown {
      const allowance = allowanceOf(this);
      if (allowance.left === 0) {
        throw new RangeError(`${name} is past its call limit`);
      }
      allowance.left--;
      return method.apply(this, args);
    });
  });
}
