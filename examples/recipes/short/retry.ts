// Tries up to `attempts` times. The waits start at `ms`, and double each time.
// Use: @retry(3, 100, { when: isTransient }) async load(url: string) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year, not "ESNext".

import {
  type AsyncDecorator,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { requireCount, requireRange } from "./helpers/settings.ts";
import { signalOf, sleep } from "./helpers/signals.ts";

export interface RetryOptions {
  /** Whether an error deserves another attempt. Default: every error does. */
  when?: (error: unknown, attempt: number) => boolean | Promise<boolean>;
  /** The least that the wait may be, in milliseconds, as the server asked. */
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

/** The members that tell a Request, a stream or an iterator. */
type Body = Partial<
  Record<"bodyUsed" | "readableDidRead" | "locked" | "next" | "body", unknown>
>;

/** The arguments, or their `body`, that the first attempt could use up. */
function unreadBodies(args: unknown[]): Body[] {
  return (args.filter((arg) => arg && typeof arg === "object") as Body[])
    .flatMap((arg) =>
      "bodyUsed" in arg ? [arg] : [arg, Object(arg.body) as Body]
    )
    .filter((it) =>
      it.bodyUsed === false || it.readableDidRead === false ||
      ("getReader" in it && !it.locked) ||
      (typeof it.next === "function" &&
        (Symbol.iterator in it || Symbol.asyncIterator in it))
    );
}

/** A web stream and an iterator cannot tell whether they have been read. */
function mayBeUsedUp(body: Body): boolean {
  return (body.bodyUsed ?? body.readableDidRead) !== false;
}
