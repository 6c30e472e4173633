import type {
  InferringContext,
  InferringField,
  InferringPrototype,
  NotYetKnown,
} from "./shared/callback_types.ts";
import type { FieldWrapper } from "./shared/member_types.ts";
import { FUNCTION_RULE } from "./shared/options.ts";
import type { Reshaped } from "./shared/reshaped.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import type { AnyFunction } from "./wraps.ts";

export interface InjectOptions<This = unknown, Value = unknown> {
  /** Runs for each call, with its `this`, and gives the first argument. */
  provide: (this: This) => Value;
}

type AfterFirst<Args> = Args extends [unknown?, ...infer Rest] ? Rest : never;

type Injecting<F extends AnyFunction> = Reshaped<
  F,
  AfterFirst<Parameters<F>>,
  ReturnType<F>
>;

type TakesFirst<Value> = (first: Value, ...rest: never[]) => unknown;

interface InjectSpellings {
  <F extends AnyFunction>(
    fn: F,
    options: InjectOptions<ThisParameterType<F>, Parameters<F>[0]>,
  ): Injecting<F>;
  <Value, This = NotYetKnown>(
    options: InjectOptions<This, Value>,
  ): {
    <F extends TakesFirst<Value>>(
      field: undefined,
      context: InferringField<This, never[], unknown, F>,
    ): FieldWrapper<F>;
    <F extends TakesFirst<Value>>(
      prototype: InferringPrototype<This>,
      key: PropertyKey,
      descriptor: TypedPropertyDescriptor<F>,
    ): TypedPropertyDescriptor<F>;
    <F extends TakesFirst<Value>>(fn: F, context?: undefined): Injecting<F>;
    <F extends TakesFirst<Value>>(
      method: F,
      context: InferringContext<This, never[], unknown>,
    ): F;
  };
}

// `wraps` copies this outward, so `injected` finds it under other decorators.
const INJECTS_KEY = Symbol.for("unwrapped.injects");

/**
 * Supplies a function's first argument, so that callers pass the rest.
 *
 * @example
 * const place = inject(placeOrder, { provide: () => database });
 */
export const inject: InjectSpellings = withSpellings({
  name: "inject",
  rules: { provide: { ...FUNCTION_RULE, required: true } },
  wrap(fn, { provide }: InjectOptions): LooseFunction {
    function injecting(this: unknown, ...args: unknown[]): unknown {
      return fn.call(this, provide.call(this), ...args);
    }
    return Object.defineProperty(injecting, INJECTS_KEY, { value: true });
  },
});

/**
 * `@` cannot remove a parameter from a method's type. This gives the method as
 * it really is: `injected(object.method, object)(...rest)`.
 */
export function injected<F extends AnyFunction>(
  method: F,
  instance: object,
): (...args: AfterFirst<Parameters<F>>) => ReturnType<F> {
  if (typeof method !== "function" || !(INJECTS_KEY in method)) {
    throw new TypeError("injected: pass a method decorated with @inject");
  }
  return (...args) => Reflect.apply(method, instance, args);
}
