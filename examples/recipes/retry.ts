import {
  signalsIn,
  startAbortableTimer,
  throwIfAborted,
} from "./shared/abort.ts";
import type { NotYetKnown } from "./shared/callback_types.ts";
import { requireAnswer } from "./shared/callbacks.ts";
import { isDeclaredAsync, markAsync } from "./shared/declared_async.ts";
import { refuseGenerator } from "./shared/generators.ts";
import type { KeepingDecorator } from "./shared/member_types.ts";
import { refuseObservable } from "./shared/observable.ts";
import { FUNCTION_RULE, numberRule } from "./shared/options.ts";
import { mayBeUsedUp, unreadBodies } from "./shared/request_bodies.ts";
import type { KeepsType } from "./shared/same_type.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { asPromise, followThenable, isThenable } from "./shared/thenable.ts";
import { DURATION_RULE } from "./shared/timer.ts";
import { printRejection } from "./shared/unawaited.ts";
import type { PromiseFunction, Waits } from "./shared/waiting_type.ts";

/** Gives the milliseconds to wait after a failed attempt, counted from 1. */
export type RetryDelay = (error: unknown, attempt: number) => number;

/** Gets the call's `this`. Declare `this: Api` to have it checked. */
type RetryCallback<Args extends unknown[], Result> =
  | ((this: NotYetKnown, ...args: Args) => Result)
  | undefined;

export interface RetryOptions {
  /** How many times to call, the first included. Default: 3. */
  attempts?: number | undefined;
  /** Milliseconds to wait before the second attempt. Default: no wait. */
  delay?: number | RetryDelay | undefined;
  /** The longest that `delay` may make a wait. Default: no limit. */
  maxDelay?: number | undefined;
  /** What each wait is multiplied by to give the next. Default: 2. */
  factor?: number | undefined;
  /** The largest share of a wait, 0 to 1, to skip at random. Default: 0. */
  jitter?: number | undefined;
  /** The least wait in milliseconds, which no other option shortens. */
  retryAfter?: RetryCallback<[error: unknown], number | undefined>;
  /** Whether an error deserves another attempt. Default: every one does. */
  when?: RetryCallback<[error: unknown, attempt: number], boolean>;
  /** Hears of each failure that will be retried, before the wait of `ms`. */
  onRetry?: RetryCallback<[error: unknown, attempt: number, ms: number], void>;
  /** Ends any wait and all attempts, as does a signal among the arguments. */
  signal?: AbortSignal | undefined;
}

/** Only `delay` makes a call wait, so only `delay` changes its type. */
type RetrySpellings =
  & KeepsType<RetryOptions & { delay?: undefined }>
  & Waits<RetryOptions & { delay: number | RetryDelay }>
  & {
    <F extends PromiseFunction>(fn: F, options: RetryOptions): F;
    (options: RetryOptions): KeepingDecorator<PromiseFunction>;
  };

/**
 * Calls again after a failure, and in the end rethrows the last error.
 *
 * @example
 * const load = retry(fetchPrices, { attempts: 5, delay: 100 });
 * class Api { @retry({ delay: 100 }) async load() {} }
 */
export const retry: RetrySpellings = withSpellings({
  name: "retry",
  rules: {
    attempts: numberRule(
      "a whole number, 1 or more, or Infinity",
      (attempts) => attempts >= 1 && Math.floor(attempts) === attempts,
    ),
    delay: {
      expected: `${DURATION_RULE.expected}, or a function`,
      accepts: (ms) => typeof ms === "function" || DURATION_RULE.accepts(ms),
    },
    maxDelay: numberRule(
      "a number of milliseconds, 0 or more",
      (ms) => ms >= 0,
    ),
    factor: numberRule(
      "a finite number, 1 or more",
      (factor) => factor >= 1 && factor < Infinity,
    ),
    jitter: numberRule("a number from 0 to 1", (n) => n >= 0 && n <= 1),
    retryAfter: FUNCTION_RULE,
    when: FUNCTION_RULE,
    onRetry: FUNCTION_RULE,
    signal: {
      expected: "an AbortSignal",
      accepts: (value) => value instanceof AbortSignal,
    },
  },
  wrap(fn, options: RetryOptions, site): LooseFunction {
    refuseGenerator("retry", fn, site);
    const { delay, factor, jitter, maxDelay, retryAfter } = options;
    const shaping = factor ?? jitter ?? maxDelay ?? retryAfter;
    if (delay === undefined && shaping !== undefined) {
      throw new TypeError(
        `retry: "factor", "jitter", "maxDelay" and "retryAfter" shape the ` +
          `wait; add a "delay"`,
      );
    }
    if (typeof delay === "function" && factor !== undefined) {
      throw new TypeError(
        `retry: a "delay" function sets each wait; remove "factor"`,
      );
    }
    const givesPromise = delay !== undefined || isDeclaredAsync(fn);
    function retrying(this: unknown, ...args: unknown[]): unknown {
      const call = (): unknown => fn.apply(this, args);
      const signals = signalsIn([options, ...args]);
      const bodies = unreadBodies(args);
      const start = (): unknown =>
        retryNow({ ...options, call, signals, bodies, self: this }, site.name);
      return givesPromise ? asPromise(start) : start();
    }
    return givesPromise ? markAsync(retrying) : retrying;
  },
});

interface RetriedCall extends RetryOptions {
  call(): unknown;
  self: unknown;
  signals: AbortSignal[];
  bodies: ReturnType<typeof unreadBodies>;
}

/** Stays synchronous for as long as the function does, and nothing waits. */
function retryNow(retried: RetriedCall, name: string): unknown {
  for (let attempt = 1;; attempt++) {
    throwIfAborted(retried.signals);
    const later = (error: unknown) => retryLater(retried, error, attempt);
    let result: unknown;
    try {
      result = retried.call();
    } catch (error) {
      if (retried.delay !== undefined) return later(error);
      const ms = planRetry(retried, error, attempt);
      const heard = retried.onRetry?.call(retried.self, error, attempt, ms);
      printRejection(`retry: "onRetry"`, heard);
      continue;
    }
    refuseObservable("retry", name, result);
    if (!isThenable(result)) return result;
    // A second attempt would lack what the caller chains on, so that opts out.
    return followThenable(result, (promise) => promise.catch(later), () => {});
  }
}

async function retryLater(
  retried: RetriedCall,
  error: unknown,
  attempt: number,
): Promise<unknown> {
  const { signals } = retried;
  for (;; attempt++) {
    const ms = planRetry(retried, error, attempt);
    const heard = retried.onRetry?.call(retried.self, error, attempt, ms);
    if (isThenable(heard)) await heard;
    if (retried.delay !== undefined) {
      await new Promise<void>((done) => startAbortableTimer(ms, signals, done));
    }
    throwIfAborted(signals);
    try {
      return await retried.call();
    } catch (next) {
      error = next;
    }
  }
}

/** The wait before the next attempt. Throws if there is to be none. */
function planRetry(
  retried: RetriedCall,
  error: unknown,
  attempt: number,
): number {
  const { attempts = 3, delay = 0, factor = 2, when, self } = retried;
  // With a spent body, the next attempt would send nothing, or hide `error`.
  if (attempt >= attempts || retried.bodies.some(mayBeUsedUp)) throw error;
  const answerOf = <Answer>(option: string, answer: Answer): Answer =>
    requireAnswer("retry", option, answer, { cause: error });
  if (when && !answerOf("when", when.call(self, error, attempt))) throw error;
  throwIfAborted(retried.signals);

  const wanted = typeof delay === "function"
    ? answerOf("delay", delay(error, attempt))
    : delay && delay * factor ** (attempt - 1);
  if (typeof wanted !== "number" || !(wanted >= 0)) {
    throw new RangeError(
      `retry: "delay" must give milliseconds, 0 or more; got ${wanted}`,
      { cause: error },
    );
  }
  const { maxDelay = Infinity, jitter = 0, retryAfter } = retried;
  const least = answerOf("retryAfter", retryAfter?.call(self, error));
  if (least === Infinity) throw error;
  const ms = Math.min(wanted, maxDelay) * (1 - jitter * Math.random());
  return Math.max(ms, Number(least) || 0);
}
