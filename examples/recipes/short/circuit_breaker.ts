// After `failures` errors in a row, rejects for `ms`, then tries one call.
// Use: @circuitBreaker(5, 30_000, { when: isOutage }) async charge() { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { refuseAboveAuthorize } from "./helpers/authorized.ts";
import { msSince } from "./helpers/clock.ts";
import {
  type AsyncDecorator,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstance } from "./helpers/per_instance.ts";
import { requireCount, requireRange } from "./helpers/settings.ts";
import { signalOf } from "./helpers/signals.ts";

export interface CircuitBreakerOptions {
  /** Whether an error counts. Any other error shows that the service is up. */
  when?: (error: unknown) => boolean | Promise<boolean>;
}

export function circuitBreaker(
  failures: number,
  ms: number,
  { when = () => true }: CircuitBreakerOptions = {},
): AsyncDecorator {
  requireCount("@circuitBreaker: failures", failures);
  requireRange("@circuitBreaker: ms", ms, Infinity);

  return methodDecorator((method, member) => {
    refuseAboveAuthorize("@circuitBreaker", method, member);
    const circuitOf = perInstance(() => ({
      errors: 0,
      openedAt: 0,
      generation: 0,
    }));

    return async function (...args): Promise<unknown> {
      const circuit = circuitOf(member.isStatic ? undefined : this);
      const { generation, openedAt } = circuit;
      const isTrial = circuit.errors >= failures;
      if (isTrial && msSince(openedAt) < ms) {
        throw new DOMException(`${member.name} is paused`, "CircuitOpenError");
      }
      if (isTrial) circuit.openedAt = Date.now(); // Keeps other calls out.

      function record(hasFailed: boolean): void {
        // The circuit has opened or closed since this call began.
        if (circuit.generation !== generation) return;
        circuit.errors = hasFailed ? circuit.errors + 1 : 0;
        if (hasFailed) circuit.openedAt = Date.now();
        if (isTrial || circuit.errors >= failures) circuit.generation++;
      }
      try {
        const value: unknown = await method.apply(this, args);
        record(false);
        return value;
      } catch (error) {
        if (isCancelled(args)) {
          // The next call may be the trial instead.
          if (isTrial && circuit.generation === generation) {
            circuit.openedAt = openedAt;
          }
          throw error;
        }
        let counts = true; // Also if `when` throws.
        try {
          counts = await when(error);
        } finally {
          record(counts);
        }
        throw error;
      }
    };
  });
}

/** A caller that aborts says nothing about the service, but a timeout does. */
function isCancelled(args: unknown[]): boolean {
  const signal = signalOf(args);
  if (!signal?.aborted) return false;
  return (signal.reason as Error | null)?.name !== "TimeoutError";
}
