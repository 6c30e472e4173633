// Waits `ms` before each call. An AbortSignal argument can call it off.
// Use: @delay(500) async load(id: number) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type AsyncDecorator,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { requireRange } from "./helpers/settings.ts";
import { signalOf, sleep } from "./helpers/signals.ts";

export function delay(ms: number): AsyncDecorator {
  requireRange("@delay: ms", ms);

  return methodDecorator((method) => {
    return async function (...args): Promise<unknown> {
      const signal = signalOf(args);
      await sleep(ms, signal);
      signal?.throwIfAborted();
      return await method.apply(this, args);
    };
  });
}
