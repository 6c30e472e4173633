// Rejects after `ms`, with a TimeoutError, and can abort the work.
// Use: @timeout(5000, { signalAt: 0 }) async load(signal?: AbortSignal) {}
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type AsyncDecorator,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { requireCount, requireRange } from "./helpers/settings.ts";
import { onAbort, signalOf } from "./helpers/signals.ts";

export interface TimeoutOptions {
  /** The position, from 0, of the parameter that is to get an AbortSignal. */
  signalAt?: number;
}

export function timeout(
  ms: number,
  { signalAt }: TimeoutOptions = {},
): AsyncDecorator {
  requireRange("@timeout: ms", ms);
  if (signalAt !== undefined) requireCount("@timeout: signalAt", signalAt, 0);

  return methodDecorator((method, { name }) => {
    const message = `${name} timed out after ${String(ms)} ms`;

    return async function (...args): Promise<unknown> {
      const callerSignal = signalOf(args);
      callerSignal?.throwIfAborted();
      const work = signalAt === undefined ? null : supplySignal(args, signalAt);
      let timer: ReturnType<typeof setTimeout> | undefined;
      let stopListening: (() => void) | undefined;
      try {
        return await new Promise((resolve, reject) => {
          timer = setTimeout(() => {
            const error = new DOMException(message, "TimeoutError");
            reject(error);
            work?.abort(error);
          }, ms);
          stopListening = onAbort(callerSignal, reject);
          Promise.resolve(method.apply(this, args)).then(resolve, reject);
        });
      } finally {
        clearTimeout(timer);
        stopListening?.();
      }
    };
  });
}

/** Puts a signal among the arguments, joined with the caller's signal there. */
function supplySignal(args: unknown[], position: number): AbortController {
  const controller = new AbortController();
  const given = args[position];
  if (given === undefined) args[position] = controller.signal;
  else if (given instanceof AbortSignal) {
    args[position] = AbortSignal.any([given, controller.signal]);
  } else throw new TypeError("@timeout: signalAt must point at an AbortSignal");
  return controller;
}
