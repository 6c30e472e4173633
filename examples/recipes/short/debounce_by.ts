// Runs only the last call of a burst. Each key has a burst of its own.
// To await the run, declare the method `async`.
// Use: @debounceBy(300, (id: string) => id) save(id: string, text: string) {}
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
import { requireFunction, requireRange } from "./helpers/settings.ts";
import { rejectIfAsync } from "./helpers/sync_or_async.ts";

export function debounceBy<Args extends unknown[] = never[]>(
  ms: number,
  keyOf: (...args: Args) => string | number,
): DecoratorFor<MethodWithoutResult<Args>> {
  requireRange("@debounceBy: ms", ms);
  requireFunction("@debounceBy: keyOf", keyOf);

  return methodDecorator((method, member) => {
    refuseAboveAuthorize("@debounceBy", method, member);
    const burstsOf = perInstance(() => new Map<unknown, Burst>());

    return rejectIfAsync(method, function (...args): unknown {
      const bursts = burstsOf(this);
      const key = keyOf(...args as Args);
      const forget = () => bursts.delete(key);
      const burst = bursts.get(key) ?? new Burst(method, forget);
      bursts.set(key, burst);
      return burst.postpone(this, args, ms);
    });
  });
}
