import { refuseAboveAuthorize } from "./shared/authorized.ts";
import { countsAt } from "./shared/call_count.ts";
import type {
  KeepsCallable,
  KeepsTypeOrClass,
} from "./shared/callable_or_class.ts";
import type {
  CalledWith,
  InferringContext,
  InferringDescriptor,
  InferringField,
  InferringPrototype,
  NotYetKnown,
} from "./shared/callback_types.ts";
import { isDeclaredAsync } from "./shared/declared_async.ts";
import { interceptNew } from "./shared/intercept_new.ts";
import type { FieldWrapper } from "./shared/member_types.ts";
import { holdsStream, isOneShot, oneShotError } from "./shared/one_shot.ts";
import { FUNCTION_RULE, numberRule } from "./shared/options.ts";
import type { Reshaped } from "./shared/reshaped.ts";
import {
  type LooseFunction,
  type RecipeSite,
  withSpellings,
} from "./shared/spellings.ts";
import { isInstance, StateKeeper } from "./shared/state.ts";
import { asPromise, followThenable, isThenable } from "./shared/thenable.ts";
import type { AnyClass, AnyFunction } from "./wraps.ts";

export interface LimitCallsOptions<
  This = unknown,
  Args extends unknown[] = unknown[],
  Fallback = unknown,
> {
  /** How many calls to let through. Default: 3. */
  max?: number | undefined;
  /** Answers the calls after those. Default: throw a `RangeError`. */
  onLimit?: ((this: This, ...args: Args) => Fallback) | undefined;
}

/** `F`, with a wider result if `onLimit` gives something that `F` does not. */
type Limited<F extends AnyFunction, Fallback> = [Fallback] extends
  [ReturnType<F> | AwaitedIfPromise<ReturnType<F>>] ? F
  : Reshaped<F, Parameters<F>, ReturnType<F> | Fallback>;

type AwaitedIfPromise<R> = R extends Promise<infer Value> ? Value : never;

type LimitCallsSpellings =
  & {
    <F extends AnyFunction, Fallback = never>(
      fn: F,
      options?: LimitCallsOptions<
        ThisParameterType<F>,
        Parameters<F>,
        Fallback
      >,
    ): Limited<F, Fallback>;
    <C extends AnyClass>(
      target: C,
      options?: LimitCallsOptions<
        void,
        ConstructorParameters<C>,
        InstanceType<C>
      >,
    ): C;
  }
  & KeepsCallable
  & {
    <
      This = NotYetKnown,
      Args extends unknown[] = NotYetKnown[],
      Fallback = never,
    >(
      options?: LimitCallsOptions<This, Args, Fallback>,
    ): {
      <C extends AnyClass>(target: C, context?: ClassDecoratorContext): C;
      <F extends AnyFunction>(
        field: undefined,
        context: InferringField<This, Args, unknown, F>,
      ): FieldWrapper<CalledWith<F, Args>, Limited<F, Fallback>>;
      <F extends AnyFunction>(
        prototype: InferringPrototype<This>,
        key: PropertyKey,
        descriptor: InferringDescriptor<Args, unknown, CalledWith<F, Args>>,
      ): { value?: Limited<F, Fallback> };
      <F extends AnyFunction>(
        fn: CalledWith<F, Args>,
        context?: InferringContext<This, Args, unknown>,
      ): Limited<F, Fallback>;
    };
  };

/**
 * Lets the first `max` calls, or constructions of a class, through.
 *
 * @example
 * const tryPin = limitCalls(checkPin, { max: 3 });
 * class Scanner { @once calibrate() {} }
 */
export const limitCalls: LimitCallsSpellings = withSpellings({
  name: "limitCalls",
  rules: {
    max: numberRule(
      "a whole number, 0 or more, or Infinity",
      (max) => max >= 0 && Math.floor(max) === max,
    ),
    onLimit: FUNCTION_RULE,
  },
  kinds: ["function", "method", "field", "class"],
  wrap(fn, { max = 3, onLimit }: LimitCallsOptions, site): LooseFunction {
    if (onLimit) refuseAboveAuthorize("limitCalls", fn, site);
    const counts = countsAt(site);
    // Counting before the call stops recursion from slipping past the limit.
    const admit = (receiver: unknown): boolean =>
      counts.of(receiver).calls++ < max;
    const refuse = (receiver: unknown, args: unknown[]): unknown => {
      if (onLimit) return onLimit.apply(receiver, args);
      throw new RangeError(`${site.name} is past its call limit of ${max}`);
    };

    if (site.kind === "class") {
      return interceptNew(fn, site, (construct, args) => {
        const instance = admit(fn) ? construct() : refuse(undefined, args);
        if (isInstance(instance)) return instance;
        throw new TypeError(
          `limitCalls: "onLimit" of the class ${site.name} must return ` +
            "an instance, or throw",
        );
      });
    }
    const isAsync = isDeclaredAsync(fn);
    // Compiled or wrapped, `async` shows only in what the calls return.
    let gavePromise = false;
    return function (...args) {
      if (admit(this)) {
        const result = fn.apply(this, args);
        gavePromise = isThenable(result);
        return result;
      }
      // The caller of an async function expects a promise, even of an error.
      return isAsync || (gavePromise && onLimit)
        ? asPromise(() => refuse(this, args))
        : refuse(this, args);
    };
  },
});

interface OnceState {
  status: "ready" | "running" | "done";
  result?: unknown;
  /** `result`, or what it was fulfilled with if it is a promise. */
  value?: unknown;
  /** Noted before the first caller can read the stream that is in the result. */
  holdsStream?: boolean;
}

/** Runs until one call succeeds, then repeats that call's result. */
export const once: KeepsTypeOrClass = withSpellings({
  name: "once",
  rules: {},
  kinds: ["function", "method", "field", "class"],
  wrap(fn, _options, site): LooseFunction {
    refuseAboveAuthorize("once", fn, site);
    // Each subclass gets an instance of its own, as each object gets a result.
    const kind = site.kind === "class" ? "method" : site.kind;
    const states = new StateKeeper<OnceState>(
      { ...site, kind },
      () => ({ status: "ready" }),
    );

    function runOnce(receiver: unknown, call: () => unknown): unknown {
      const state = states.of(receiver);
      if (state.status === "done") return repeatResult(state, site);
      if (state.status === "running") {
        throw new RangeError(
          `once: ${site.name} called itself before it had a result to repeat`,
        );
      }
      state.status = "running";
      function fail(error: unknown): never {
        state.status = "ready";
        throw error;
      }
      function keep(value: unknown): unknown {
        state.holdsStream = site.kind !== "class" && holdsStream(value);
        return state.value = value;
      }
      try {
        const result = call();
        state.result = isThenable(result) && site.kind !== "class"
          ? followThenable(result, (promise) => promise.then(keep, fail))
          : keep(result);
      } catch (error) {
        fail(error);
      }
      state.status = "done";
      return state.result;
    }

    if (site.kind === "class") {
      return interceptNew(
        fn,
        site,
        (construct, _args, target) => runOnce(target, construct) as object,
      );
    }
    return function (...args) {
      return runOnce(this, () => fn.apply(this, args));
    };
  },
});

function repeatResult(state: OnceState, site: RecipeSite): unknown {
  const { result, value } = state;
  function repeat(): unknown {
    // A response that nobody has read, as from a request sent for its effect,
    // is as good as new. So is the one instance of a class.
    const isIntact = Object(value).bodyUsed === false || site.kind === "class";
    if (isIntact || !(state.holdsStream || isOneShot(value))) return result;
    throw oneShotError("once", site.name);
  }
  return isThenable(result) ? asPromise(repeat) : repeat();
}
