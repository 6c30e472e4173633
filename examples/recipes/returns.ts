import type {
  InferringContext,
  InferringDescriptor,
  InferringField,
} from "./shared/callback_types.ts";
import type { FieldWrapper } from "./shared/member_types.ts";
import { FUNCTION_RULE } from "./shared/options.ts";
import type { Reshaped } from "./shared/reshaped.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { followThenable, isThenable } from "./shared/thenable.ts";
import type { AnyFunction } from "./wraps.ts";

export interface ReturnsOptions<From = unknown, To = unknown> {
  /** Converts the result or, if that is a promise, its value. */
  as: (result: From) => To;
}

type ConvertedResult<Result, To> = Result extends PromiseLike<unknown>
  ? Promise<Awaited<To>>
  : To;

type Converting<F extends AnyFunction, To> = Reshaped<
  F,
  Parameters<F>,
  ConvertedResult<ReturnType<F>, To>
>;

type Producing<Value> = (...args: never[]) => Value | PromiseLike<Value>;

interface ReturnsSpellings {
  <F extends AnyFunction, To>(
    fn: F,
    options: ReturnsOptions<Awaited<ReturnType<F>>, To>,
  ): Converting<F, To>;
  <From, To>(options: ReturnsOptions<From, To>): {
    <F extends Producing<From>>(fn: F, context?: undefined): Converting<F, To>;
    // TypeScript then checks that the member's declared result allows `To`.
    <F extends Producing<From>>(
      field: undefined,
      context: InferringField<unknown, never[], From | PromiseLike<From>, F>,
    ): FieldWrapper<F, Converting<F, To>>;
    <F extends Producing<From>>(
      prototype: object,
      key: PropertyKey,
      descriptor: InferringDescriptor<never[], From | PromiseLike<From>, F>,
    ): { value?: Converting<F, To> };
    <F extends Producing<From>>(
      method: F,
      context: InferringContext<unknown, never[], From | PromiseLike<From>>,
    ): Converting<F, To>;
  };
}

/**
 * Passes each result through `as`.
 *
 * @example
 * const loadCount = returns(loadText, { as: Number });
 * class Cart { @returns({ as: Math.round }) total() { return 0; } }
 */
export const returns: ReturnsSpellings = withSpellings({
  name: "returns",
  rules: { as: { ...FUNCTION_RULE, required: true } },
  wrap(fn, { as: convert }: ReturnsOptions): LooseFunction {
    return function (...args) {
      const result = fn.apply(this, args);
      return isThenable(result)
        ? followThenable(result, (promise) => promise.then(convert))
        : convert(result);
    };
  },
});
