import type { AnyFunction } from "../wraps.ts";
import { ControlPort } from "./controls.ts";
import type { OnMembers } from "./member_types.ts";
import type { Reshaped } from "./reshaped.ts";
import { startTimer } from "./timer.ts";

type ResultlessFunction = (...args: never[]) => void | Promise<void>;

/** `F`, allowing for calls that give no result because they did not run. */
type Postponing<F extends AnyFunction> = F extends ResultlessFunction ? F
  : Reshaped<
    F,
    Parameters<F>,
    ReturnType<F> extends Promise<infer Value> ? Promise<Value | undefined>
      : ReturnType<F> | undefined
  >;

/**
 * The spellings of `debounce` and `throttle`. `@` cannot change a method's
 * type, so there the method must promise no result.
 */
export interface Postpones<Options> {
  <F extends AnyFunction>(fn: F, options: Options): Postponing<F>;
  (options: Options): OnMembers<ResultlessFunction> & {
    <F extends AnyFunction>(fn: F, context?: undefined): Postponing<F>;
    <F extends ResultlessFunction>(
      method: F,
      context: ClassMethodDecoratorContext,
    ): F;
  };
}

/** Holds at most one call that is waiting for its turn. */
export class PostponedCall {
  /** When a call last ran, as `Date.now()` gives it. */
  lastRun = -Infinity;
  readonly #isAsync: boolean;
  #call: (() => unknown) | undefined;
  #stopTimer: (() => void) | undefined;
  #promise: Promise<unknown> | undefined;
  #resolve: ((result: unknown) => void) | undefined;

  constructor(isAsync: boolean) {
    this.#isAsync = isAsync;
  }

  /**
   * Puts `call` in the place of any that is waiting. For an async function,
   * returns a promise that every replaced call shares.
   */
  hold(call: () => unknown): Promise<unknown> | undefined {
    this.#call = call;
    if (!this.#isAsync) return undefined;
    return this.#promise ??= new Promise((resolve) => this.#resolve = resolve);
  }

  runAfter(ms: number): void {
    this.#stopTimer?.();
    this.#stopTimer = startTimer(ms, () => this.run());
  }

  run(): unknown {
    const call = this.#call;
    if (call === undefined) return undefined;
    // Empty the slot first: the call may throw, or postpone another.
    const resolve = this.#empty();
    this.lastRun = Date.now();
    if (resolve === undefined) return call();
    resolve(new Promise((settle) => settle(call())));
    return undefined;
  }

  drop(): void {
    this.#empty()?.(undefined);
  }

  #empty(): ((result: unknown) => void) | undefined {
    const resolve = this.#resolve;
    this.#stopTimer?.();
    this.#call =
      this.#stopTimer =
      this.#promise =
      this.#resolve =
        undefined;
    return resolve;
  }
}

export const POSTPONED_PORT: ControlPort<PostponedCall> = new ControlPort(
  "debounce or throttle",
);

/** Drops the waiting call: `cancel(fn)` or `cancel(object.method, object)`. */
export function cancel(fn: AnyFunction, instance?: object): void {
  for (const call of POSTPONED_PORT.states("cancel", fn, instance)) call.drop();
}

/** Runs the waiting call now: `flush(fn)` or `flush(object.method, object)`. */
export function flush(fn: AnyFunction, instance?: object): void {
  for (const call of POSTPONED_PORT.states("flush", fn, instance)) call.run();
}
