// Starts at most `calls` calls in any `ms`. The rest wait in order.
// Each instance has a limit of its own, so share one instance.
// Use: @rateLimit(10, 1000) async send(message: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { msSince } from "./helpers/clock.ts";
import {
  type AsyncDecorator,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstance } from "./helpers/per_instance.ts";
import { Semaphore } from "./helpers/semaphore.ts";
import { requireCount, requireRange } from "./helpers/settings.ts";
import { signalOf, sleep } from "./helpers/signals.ts";

export function rateLimit(calls: number, ms: number): AsyncDecorator {
  requireCount("@rateLimit: calls", calls);
  requireRange("@rateLimit: ms", ms);

  return methodDecorator((method, { isStatic }) => {
    if (calls === Infinity) return method;
    const limitOf = perInstance(() => ({
      front: new Semaphore(1), // Only the call at the front watches the clock.
      starts: [] as number[], // A ring of the last `calls` start times.
      oldest: 0,
    }));

    return async function (...args): Promise<unknown> {
      const limit = limitOf(isStatic ? undefined : this);
      const signal = signalOf(args);
      const turn = limit.front.acquire(signal);
      if (turn) await turn;
      try {
        const wait = ms - msSince(limit.starts[limit.oldest] ?? -Infinity);
        if (wait > 0) await sleep(wait, signal);
        signal?.throwIfAborted();
        limit.starts[limit.oldest] = Date.now();
        limit.oldest = (limit.oldest + 1) % calls;
      } finally {
        limit.front.release();
      }
      return await method.apply(this, args);
    };
  });
}
