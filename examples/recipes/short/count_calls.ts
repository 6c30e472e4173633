// Counts each instance's calls of a method, whether or not they succeed.
// Use: @countCalls render() { ... }, and then callCount(view, "render").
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

const countsOf = perInstanceOrProxy(() => new Map<string, number>());

export const countCalls: DecoratorFor<AnyMethod> = methodDecorator(
  (method, { name }) => {
    return function (...args): unknown {
      const counts = countsOf(this);
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return method.apply(this, args);
    };
  },
);

export function callCount<This extends object>(
  object: This,
  name: keyof This,
): number {
  return countsOf(object).get(String(name)) ?? 0;
}
