import { markAuthorized } from "./shared/authorized.ts";
import type {
  InferringDecorator,
  NotYetKnown,
} from "./shared/callback_types.ts";
import { isDeclaredAsync } from "./shared/declared_async.ts";
import { FUNCTION_RULE } from "./shared/options.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { ignoreRejection, isThenable } from "./shared/thenable.ts";
import type { AnyFunction } from "./wraps.ts";

export interface AuthorizeOptions<
  This = unknown,
  Args extends unknown[] = unknown[],
> {
  /** Gets each call's `this` and arguments. Only `true` lets it through. */
  allow: (this: This, ...args: Args) => boolean;
}

interface AuthorizeSpellings {
  <F extends AnyFunction>(
    fn: F,
    options: AuthorizeOptions<ThisParameterType<F>, Parameters<F>>,
  ): F;
  <This = NotYetKnown, Args extends unknown[] = NotYetKnown[]>(
    options: AuthorizeOptions<This, Args>,
  ): InferringDecorator<This, Args, unknown>;
}

// tsc gives decorators a `context.metadata` only if this symbol exists.
if (!Reflect.has(Symbol, "metadata")) {
  Reflect.set(Symbol, "metadata", Symbol.for("Symbol.metadata"));
}

/**
 * Refuses a call, with an `AuthorizationError`, unless `allow` gives `true`.
 *
 * @example
 * const publish = authorize(send, { allow: (user) => user.editor });
 * class Bank { @authorize({ allow: isTeller }) pay() {} }
 */
export const authorize: AuthorizeSpellings = withSpellings({
  name: "authorize",
  rules: { allow: { ...FUNCTION_RULE, required: true } },
  wrap(fn, { allow }: AuthorizeOptions, site): LooseFunction {
    const isAsync = isDeclaredAsync(fn);
    return markAuthorized(function (...args) {
      try {
        requireYes(allow.apply(this, args), site.name);
      } catch (error) {
        // The caller of an async function expects a promise, even of an error.
        if (isAsync) return Promise.reject(error);
        throw error;
      }
      return fn.apply(this, args);
    }, site);
  },
});

function requireYes(answer: unknown, name: string): void {
  if (answer === true) return;
  if (isThenable(answer)) {
    ignoreRejection(answer);
    throw new TypeError(
      `authorize: "allow" gave a promise for ${name}; await what it needs ` +
        "before the call, and return true or false",
    );
  }
  const error = new Error(`not authorized to call ${name}`);
  error.name = "AuthorizationError";
  throw error;
}
