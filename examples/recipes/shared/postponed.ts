import { type AnyFunction, layersOf } from "../wraps.ts";
import { signalsIn } from "./abort.ts";
import { refuseAboveAuthorize } from "./authorized.ts";
import { ControlPort } from "./controls.ts";
import { isDeclaredAsync } from "./declared_async.ts";
import { refuseGenerator } from "./generators.ts";
import type { OnMembers } from "./member_types.ts";
import type { OptionRule } from "./options.ts";
import { watchOutcome } from "./outcome.ts";
import type { Reshaped } from "./reshaped.ts";
import type { LooseFunction, RecipeSite } from "./spellings.ts";
import { StateKeeper } from "./state.ts";
import { isThenable } from "./thenable.ts";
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
      context: Omit<ClassMethodDecoratorContext, "access">,
    ): F;
  };
}

export const EDGE_RULE: OptionRule = {
  expected: "true or false",
  accepts: (value) => typeof value === "boolean",
};

/**
 * Holds at most one call that is waiting for its turn. Runs never overlap, so
 * that a slow save cannot overwrite a newer save.
 */
export class PostponedCall {
  /** Times, as `Date.now()` gives them. */
  lastRun = -Infinity;
  lastCall = -Infinity;
  burstStart = -Infinity;
  /** The waiting call. A later one takes its place. */
  call: (() => unknown) | undefined;
  #isRunning = false;
  /** Whether the waiting call needs only the running call to end. */
  #isDue = false;
  #stopTimer: (() => void) | undefined;
  #promise: Promise<unknown> | undefined;
  #resolve: ((result: unknown) => void) | undefined;

  /** A promise of the result, which every replaced call shares. */
  promise(): Promise<unknown> {
    return this.#promise ??= new Promise((resolve) => this.#resolve = resolve);
  }

  runAfter(ms: number): void {
    this.#stopTimer?.();
    this.#stopTimer = startTimer(ms, () => this.run());
  }

  run(): unknown {
    const [call, promise] = [this.call, this.#promise];
    if (call === undefined) return undefined;
    if (this.#isRunning) {
      this.#isDue = true;
      this.#stopTimer?.();
      return this.promise();
    }
    // Empty the slot first: the call may throw, or postpone another.
    const resolve = this.#empty();
    this.lastRun = Date.now();
    this.#isRunning = true;
    const finish = (): void => this.#finish();
    try {
      const result = watchOutcome(
        () => {
          const result = call();
          // `resolve` would start a lazy query where `finish` cannot follow it.
          return promise && isThenable(result)
            ? Promise.resolve(result)
            : result;
        },
        finish,
        finish,
      );
      resolve?.(result);
      return promise && isThenable(result) ? promise : result;
    } catch (error) {
      // It is thrown on from here, so the promise need not report it again.
      promise?.catch(() => {});
      resolve?.(Promise.reject(error));
      throw error;
    }
  }

  drop(): void {
    this.lastCall = -Infinity;
    this.#empty()?.(undefined);
  }

  #finish(): void {
    const { call } = this;
    this.#isRunning = false;
    if (!this.#isDue) return;
    // Async, so that its error goes to its own callers and not to the last run's.
    this.call = async () => await call?.();
    this.run();
  }

  #empty(): ((result: unknown) => void) | undefined {
    const resolve = this.#resolve;
    this.#stopTimer?.();
    this.#isDue = false;
    this.call =
      this.#stopTimer =
      this.#promise =
      this.#resolve =
        undefined;
    return resolve;
  }
}

const POSTPONED_PORT = new ControlPort<PostponedCall>("debounce or throttle");

/** Wraps `fn` so that `schedule` says when each call runs, or how soon. */
export function postpone(
  recipe: string,
  fn: LooseFunction,
  site: RecipeSite,
  schedule: (slot: PostponedCall, now: number) => number | "now" | "never",
): LooseFunction {
  refuseGenerator(recipe, fn, site);
  refuseAboveAuthorize(recipe, fn, site);
  const slots = new StateKeeper(site, () => new PostponedCall());
  const isAsync = isDeclaredAsync(fn);
  // `async` may be hidden by another decorator, or compiled to a generator.
  // Under `@` the type is `void` otherwise, so a promise can do no harm.
  let givesPromise = isAsync || site.kind !== "function" ||
    /function\s*\*/.test(String(layersOf(fn).pop()));

  function postponed(this: unknown, ...args: unknown[]): unknown {
    const slot = slots.of(this);
    const wait = schedule(slot, Date.now());
    if (wait === "never") return givesPromise ? Promise.resolve() : undefined;
    let hasWaited = false;
    const call = (): unknown => {
      if (hasWaited && signalsIn(args).some((s) => s.aborted)) return;
      const result = fn.apply(this, args);
      givesPromise ||= result instanceof Promise;
      return result;
    };
    slot.call = isAsync ? async () => await call() : call;
    const result = wait === "now" ? slot.run() : slot.runAfter(wait);
    hasWaited = true;
    return wait !== "now" && givesPromise ? slot.promise() : result;
  }
  return POSTPONED_PORT.attach(postponed, slots);
}

/** Drops the waiting call: `cancel(fn)` or `cancel(object.method, object)`. */
export function cancel(fn: AnyFunction, instance?: object): void {
  for (const slot of POSTPONED_PORT.states("cancel", fn, instance)) slot.drop();
}

/** Runs the waiting call as soon as no call is running, and gives its result. */
export function flush<F extends AnyFunction>(
  fn: F,
  instance?: object,
): ReturnType<F> | undefined {
  const slots = POSTPONED_PORT.states("flush", fn, instance);
  const result = slots.map((slot) => slot.run())
    .find((each) => each !== undefined);
  return result as ReturnType<F> | undefined;
}

/** Whether a call is waiting. */
export function isPending(fn: AnyFunction, instance?: object): boolean {
  return POSTPONED_PORT.states("isPending", fn, instance).some((s) => s.call);
}
