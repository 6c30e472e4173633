// Runs at most `max` calls at once. The rest wait in order. 1 is a mutex.
// Use: @limitConcurrency(4) async upload(file: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type AsyncDecorator,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { perInstance } from "./helpers/per_instance.ts";
import { Semaphore } from "./helpers/semaphore.ts";
import { requireCount } from "./helpers/settings.ts";
import { signalOf } from "./helpers/signals.ts";

export function limitConcurrency(max: number): AsyncDecorator {
  requireCount("@limitConcurrency: max", max);

  return methodDecorator((method, { isStatic }) => {
    const placesOf = perInstance(() => new Semaphore(max));

    return async function (...args): Promise<unknown> {
      const places = placesOf(isStatic ? undefined : this);
      const signal = signalOf(args);
      const turn = places.acquire(signal);
      if (turn) await turn;
      try {
        signal?.throwIfAborted();
        return await method.apply(this, args);
      } finally {
        places.release();
      }
    };
  });
}
