import { isDeclaredAsync } from "./shared/declared_async.ts";
import { refuseGenerator } from "./shared/generators.ts";
import type { OnMembers } from "./shared/member_types.ts";
import { FUNCTION_RULE, numberRule } from "./shared/options.ts";
import type { KeepsType } from "./shared/same_type.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { isThenable } from "./shared/thenable.ts";
import { DURATION_RULE, startTimer } from "./shared/timer.ts";
import type { PromiseFunction, Waits } from "./shared/waiting_type.ts";

export interface RetryOptions {
  /** How many times to call, the first included. Default: 3. */
  attempts?: number | undefined;
  /** Milliseconds to wait before the second attempt. Default: no wait. */
  delay?: number | undefined;
  /** What each wait is multiplied by to give the next. Default: 2. */
  factor?: number | undefined;
  /** The largest share of a wait, 0 to 1, to skip at random. Default: 0. */
  jitter?: number | undefined;
  /** Whether an error deserves another attempt. Default: every one does. */
  when?: ((error: unknown, attempt: number) => boolean) | undefined;
  /** Once aborted, ends any wait and starts no further attempt. */
  signal?: AbortSignal | undefined;
}

/** Only `delay` makes a call wait, so only `delay` changes its type. */
type RetrySpellings =
  & KeepsType<RetryOptions & { delay?: undefined }>
  & Waits<RetryOptions & { delay: number }>
  & {
    <F extends PromiseFunction>(fn: F, options: RetryOptions): F;
    (options: RetryOptions): OnMembers<PromiseFunction> & {
      <F extends PromiseFunction>(
        fn: F,
        context?: ClassMethodDecoratorContext,
      ): F;
    };
  };

/** Calls again after a failure, and in the end rethrows the last error. */
export const retry: RetrySpellings = withSpellings({
  name: "retry",
  rules: {
    attempts: numberRule(
      "a whole number, 1 or more, or Infinity",
      (attempts) => attempts >= 1 && Math.floor(attempts) === attempts,
    ),
    delay: DURATION_RULE,
    factor: numberRule(
      "a finite number, 1 or more",
      (factor) => factor >= 1 && factor < Infinity,
    ),
    jitter: numberRule("a number from 0 to 1", (n) => n >= 0 && n <= 1),
    when: FUNCTION_RULE,
    signal: {
      expected: "an AbortSignal",
      accepts: (value) => value instanceof AbortSignal,
    },
  },
  wrap(fn, options: RetryOptions, site): LooseFunction {
    refuseGenerator("retry", fn, site);
    if (options.delay !== undefined) {
      return async function (...args) {
        return await retryAsync(() => fn.apply(this, args), options, 1);
      };
    }
    if (options.factor !== undefined || options.jitter !== undefined) {
      throw new TypeError(
        `retry: "factor" and "jitter" shape the wait; add a "delay"`,
      );
    }
    const isAsync = isDeclaredAsync(fn);
    return function (...args) {
      const call = (): unknown => fn.apply(this, args);
      return isAsync ? retryAsync(call, options, 1) : retrySync(call, options);
    };
  },
});

/** Stays synchronous for as long as the function does. */
function retrySync(call: () => unknown, options: RetryOptions): unknown {
  for (let attempt = 1;; attempt++) {
    options.signal?.throwIfAborted();
    try {
      const result = call();
      if (!isThenable(result)) return result;
      return Promise.resolve(result).catch((error: unknown) => {
        rethrowIfFinal(error, attempt, options);
        return retryAsync(call, options, attempt + 1);
      });
    } catch (error) {
      rethrowIfFinal(error, attempt, options);
    }
  }
}

async function retryAsync(
  call: () => unknown,
  options: RetryOptions,
  firstAttempt: number,
): Promise<unknown> {
  const { factor = 2, jitter = 0, signal } = options;
  let wait = options.delay;
  for (let attempt = firstAttempt;; attempt++) {
    signal?.throwIfAborted();
    try {
      return await call();
    } catch (error) {
      rethrowIfFinal(error, attempt, options);
    }
    if (wait === undefined) continue;
    await waitOrAbort(wait * (1 - jitter * Math.random()), signal);
    wait *= factor;
  }
}

function rethrowIfFinal(
  error: unknown,
  attempt: number,
  { attempts = 3, when }: RetryOptions,
): void {
  if (attempt >= attempts) throw error;
  const again: unknown = when ? when(error, attempt) : true;
  if (isThenable(again)) {
    throw new TypeError(`retry: "when" must answer at once, not by a promise`, {
      cause: error,
    });
  }
  if (!again) throw error;
}

function waitOrAbort(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const finish = (): void => {
      stopTimer();
      signal?.removeEventListener("abort", finish);
      resolve();
    };
    const stopTimer = startTimer(ms, finish);
    signal?.addEventListener("abort", finish);
  });
}
