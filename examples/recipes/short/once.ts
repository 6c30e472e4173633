// Runs a method until one call succeeds, and then repeats that call's result.
// Use: @once async connect() { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { refuseAboveAuthorize } from "./helpers/authorized.ts";
import {
  type AnyMethod,
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstanceOrProxy } from "./helpers/per_instance_or_proxy.ts";
import { isPromise } from "./helpers/promises.ts";
import { isSingleUse } from "./helpers/single_use.ts";

export const once: DecoratorFor<AnyMethod> = methodDecorator(
  (method, member) => {
    refuseAboveAuthorize("@once", method, member);
    const stateOf = perInstanceOrProxy((): { repeat?: () => unknown } => ({}));

    return function (...args): unknown {
      const state = stateOf(this);
      if (state.repeat) return state.repeat();

      const first: unknown = method.apply(this, args);
      if (!isPromise(first)) {
        state.repeat = isSingleUse(first) ? refuseRepeat : () => first;
        return first;
      }
      const promise = first.then((value) => {
        if (isSingleUse(value)) state.repeat = () => promise.then(refuseRepeat);
        return value;
      }, (error: unknown) => {
        delete state.repeat;
        throw error;
      });
      state.repeat = () => promise;
      return promise;
    };
  },
);

/** The first caller uses up a response, a stream or an iterator. */
function refuseRepeat(): never {
  throw new TypeError("@once cannot repeat this result: return its data");
}
