import { isAsync } from "./keep_identity.ts";
import type { Method } from "./method_decorator.ts";
import { isThenable } from "./promises.ts";

/** The caller of an async method expects a rejection, and never a throw. */
export function rejectIfAsync(method: Method, wrapper: Method): Method {
  if (!isAsync(method)) return wrapper;
  return async function (...args): Promise<unknown> {
    return await wrapper.apply(this, args);
  };
}

/** Calls `next` with a check's answer. Only an async method can wait for it. */
export function whenAnswered<Answer>(
  method: Method,
  answer: Answer | PromiseLike<Answer>,
  next: (answer: Answer) => unknown,
): unknown {
  if (!isThenable(answer)) return next(answer);
  const promise = Promise.resolve(answer);
  if (isAsync(method)) return promise.then(next);
  promise.catch(() => {}); // Unhandled, a rejection would end the process.
  throw new TypeError(`To wait for its check, declare ${method.name} async`);
}
