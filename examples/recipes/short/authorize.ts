// Refuses a call, with an AuthorizationError, unless `allow` returns true.
// Use: @authorize((user: User) => user.isEditor) publish(user: User) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { authorizeMarks } from "./helpers/authorized.ts";
import {
  type MethodContext,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { requireFunction } from "./helpers/settings.ts";
import { rejectIfAsync, whenAnswered } from "./helpers/sync_or_async.ts";

export function authorize<This, Seen extends unknown[]>(
  allow: (this: This, ...args: Seen) => boolean,
): Authorizing<NoInfer<This>, Seen, unknown>;
/** On a method that is declared `async`, `allow` may be async too. */
export function authorize<This, Seen extends unknown[]>(
  allow: (this: This, ...args: Seen) => boolean | Promise<boolean>,
): Authorizing<NoInfer<This>, Seen, Promise<unknown>>;
export function authorize(allow: (...args: unknown[]) => unknown): unknown {
  requireFunction("@authorize: allow", allow);

  return methodDecorator((method, member) => {
    const wrapper = rejectIfAsync(method, function (...args): unknown {
      return whenAnswered(method, allow.apply(this, args), (answer) => {
        if (answer === true) return method.apply(this, args);
        const error = new Error(`not authorized to call ${member.name}`);
        error.name = "AuthorizationError";
        throw error;
      });
    });
    // A decorator that could skip the check, such as @cache, looks for these.
    for (const { holder, key } of authorizeMarks(wrapper, member)) {
      Object.defineProperty(holder, key, { value: true, configurable: true });
    }
    return wrapper;
  });
}

// Without Symbol.metadata, tsc gives standard decorators no owner to mark.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

/** A decorator, standard or legacy, for a method that `allow` can read. */
interface Authorizing<This, Seen extends unknown[], Result> {
  <M extends (...args: never[]) => Result>(
    method: M,
    context: MethodContext<This>,
  ): Parameters<M> extends [...Seen, ...unknown[]] ? M
    : "`allow` expects other arguments than this method has";
  (
    target: This,
    key: string | symbol,
    descriptor: { value?: (...args: [...Seen, ...never[]]) => Result },
  ): void;
}
