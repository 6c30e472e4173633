import { describeError } from "./errors.ts";
import { isAsync } from "./keep_identity.ts";
import type { Method } from "./method_decorator.ts";
import { isPromise } from "./promises.ts";
import { abortable, signalOf } from "./signals.ts";

/** A postponed call has no result to give, so the method must have none. */
export type MethodWithoutResult<Args extends unknown[] = []> = (
  ...args: [...Args, ...never[]]
) => void | Promise<void>;

interface Call {
  self: unknown;
  args: unknown[];
  signal: AbortSignal | undefined;
}

/**
 * Collects calls of a method, and runs only the latest. Runs never overlap, so
 * that a slow save cannot overwrite a newer save.
 */
export class Burst {
  /** When the method last started, for a throttle to count from. */
  startedAt = -Infinity;
  readonly #method: Method;
  readonly #onIdle: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running: Promise<unknown> | undefined;
  /** The latest call, and the earlier calls that would run if it aborted. */
  #calls: Call[] = [];
  /** Each function settles the promise of one caller that is waiting. */
  #callers = new Set<(result: unknown) => void>();

  /** `onIdle` is called when no call is waiting or running. */
  constructor(method: Method, onIdle?: () => void) {
    this.#method = method;
    this.#onIdle = onIdle;
  }

  get isIdle(): boolean {
    return this.#timer === undefined && this.#running === undefined;
  }

  /** Runs the call in `ms`, unless a later call takes its place. */
  postpone(self: unknown, args: unknown[], ms: number): unknown {
    const signal = signalOf(args);
    if (!signal) this.#calls = [];
    this.#calls.push({ self, args, signal });

    const start = (): void => {
      if (this.#timer !== timer) return;
      if (this.#running) void this.#running.then(start);
      else this.#runLatest();
    };
    // A new timer, so that the run has the latest caller's async context.
    clearTimeout(this.#timer);
    const timer = this.#timer = setTimeout(start, ms);

    if (!isAsync(this.#method)) return undefined;
    return abortable(signal, (resolve) => {
      this.#callers.add(resolve);
      return () => this.#callers.delete(resolve);
    });
  }

  run(self: unknown, args: unknown[]): unknown {
    this.startedAt = Date.now();
    const result: unknown = this.#method.apply(self, args);
    if (!isPromise(result)) return result;
    const finish = (): void => {
      this.#running = undefined;
      if (this.isIdle) this.#onIdle?.();
    };
    this.#running = result.then(finish, finish);
    // A new promise, so that a rejection that the caller ignores is reported.
    return result.then();
  }

  #runLatest(): void {
    const call = this.#calls.filter(({ signal }) => !signal?.aborted).at(-1);
    const callers = this.#callers;
    this.#calls = [];
    this.#callers = new Set();
    this.#timer = undefined;
    let result: unknown;
    try {
      result = call && this.run(call.self, call.args);
    } catch (error) {
      result = Promise.reject(error as Error);
    } finally {
      if (this.isIdle) this.#onIdle?.();
    }
    for (const resolve of callers) resolve(result);
    if (callers.size > 0 || !isPromise(result)) return;
    // No caller has a promise. Uncaught, the error would end the process.
    result.catch((error: unknown) => {
      console.error(`${this.#method.name} failed: ${describeError(error)}`);
    });
  }
}
