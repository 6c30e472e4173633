// Tries up to `attempts` times. The waits start at `ms`, and double each time.
// Use: @retry(3, 100, { when: isTransient }) async load(url: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type AsyncDecorator,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { requireCount, requireRange } from "./helpers/settings.ts";
import { signalOf, sleep } from "./helpers/signals.ts";

export interface RetryOptions {
  /** Whether an error deserves another attempt. Default: every error does. */
  when?: (error: unknown, attempt: number) => boolean | Promise<boolean>;
  /** The minimum wait in milliseconds, such as a Retry-After header's. */
  retryAfter?: (
    error: unknown,
  ) => number | undefined | Promise<number | undefined>;
  /** The largest share of a wait, 0 to 1, to skip at random. Default: 0. */
  jitter?: number;
}

export function retry(
  attempts: number,
  ms: number,
  { when = () => true, retryAfter, jitter = 0 }: RetryOptions = {},
): AsyncDecorator {
  requireCount("@retry: attempts", attempts);
  requireRange("@retry: ms", ms);
  requireRange("@retry: jitter", jitter, 1);
  const longestTimer = 2 ** 31 - 1;

  return methodDecorator((method) => {
    return async function (...args): Promise<unknown> {
      const signal = signalOf(args);
      const bodies = unreadBodies(args);
      let backoff = ms;
      for (let attempt = 1;; attempt++) {
        signal?.throwIfAborted();
        try {
          return await method.apply(this, args);
        } catch (error) {
          if (attempt === attempts || signal?.aborted) throw error;
          if (bodies.some(mayBeUsedUp)) throw error;
          if (!await when(error, attempt)) throw error;
          const least = await retryAfter?.(error) || 0;
          if (least > longestTimer) throw error;
          const wait = backoff * (1 - jitter * Math.random());
          await sleep(Math.max(wait, least), signal);
          backoff = Math.min(backoff * 2, longestTimer);
        }
      }
    };
  });
}

/** A Request, a stream or an iterator: it can be read only once. */
interface Body {
  bodyUsed?: boolean;
  readableDidRead?: boolean;
  locked?: boolean;
  next?: unknown;
}

/** What the first attempt could use up: an argument, or as in `{ body }`. */
function unreadBodies(args: unknown[]): Body[] {
  const bodies: Body[] = [];
  for (const arg of args) {
    if (isUnread(arg)) bodies.push(arg);
    else if (arg?.constructor === Object) {
      bodies.push(...Object.values(arg).filter(isUnread));
    }
  }
  return bodies;
}

function isUnread(value: unknown): value is Body {
  if (typeof value !== "object" || value === null) return false;
  const { bodyUsed, readableDidRead, locked, next } = value as Body;
  if (bodyUsed === false || readableDidRead === false) return true;
  if ("getReader" in value) return !locked;
  return typeof next === "function" &&
    (Symbol.iterator in value || Symbol.asyncIterator in value);
}

/** A web stream and an iterator cannot tell whether they have been read. */
function mayBeUsedUp(body: Body): boolean {
  return (body.bodyUsed ?? body.readableDidRead) !== false;
}
