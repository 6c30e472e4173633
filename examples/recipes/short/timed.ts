// Logs how long each call takes, until it returns, throws or settles.
// Use: @timed async buildReport() { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { describeError } from "./helpers/errors.ts";
import {
  type AnyMethod,
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { watchOutcome } from "./helpers/outcome.ts";

export const timed: DecoratorFor<AnyMethod> = methodDecorator(
  (method, { name }) => {
    return function (...args): unknown {
      const start = performance.now();
      return watchOutcome(() => method.apply(this, args), (outcome, value) => {
        const time = `${(performance.now() - start).toFixed(1)} ms`;
        if (outcome === "threw" || outcome === "rejected") {
          console.log(`${name} failed after ${time}:`, describeError(value));
        } else console.log(`${name} took ${time}`);
      });
    };
  },
);
