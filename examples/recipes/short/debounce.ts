// Runs only the last call of a burst, once `ms` have passed without another.
// Calls replace each other whatever their arguments, on one instance. To await
// the run, declare the method `async`.
// Use: @debounce(300) search(text: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { refuseAboveAuthorize } from "./helpers/authorized.ts";
import { Burst, type MethodWithoutResult } from "./helpers/burst.ts";
import {
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstance } from "./helpers/per_instance.ts";
import { requireRange } from "./helpers/settings.ts";

export function debounce(ms: number): DecoratorFor<MethodWithoutResult> {
  requireRange("@debounce: ms", ms);

  return methodDecorator((method, member) => {
    refuseAboveAuthorize("@debounce", method, member);
    const burstOf = perInstance(() => new Burst(method));

    return function (...args): unknown {
      return burstOf(this).postpone(this, args, ms);
    };
  });
}
