// Runs a call at once, and then at most one, the latest, every `ms`.
// To await a postponed run, declare the method `async`.
// Use: @throttle(100) draw(percent: number) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { refuseAboveAuthorize } from "./helpers/authorized.ts";
import { Burst, type MethodWithoutResult } from "./helpers/burst.ts";
import { msSince } from "./helpers/clock.ts";
import {
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstance } from "./helpers/per_instance.ts";
import { requireRange } from "./helpers/settings.ts";
import { signalOf } from "./helpers/signals.ts";

export function throttle(ms: number): DecoratorFor<MethodWithoutResult> {
  requireRange("@throttle: ms", ms);

  return methodDecorator((method, member) => {
    refuseAboveAuthorize("@throttle", method, member);
    const burstOf = perInstance(() => new Burst(method));

    return function (...args): unknown {
      const burst = burstOf(this);
      const wait = Math.max(0, ms - msSince(burst.startedAt));
      const canRun = wait === 0 && burst.isIdle && !signalOf(args)?.aborted;
      return canRun ? burst.run(this, args) : burst.postpone(this, args, wait);
    };
  });
}
