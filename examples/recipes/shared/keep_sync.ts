import { linkWrapper } from "../wraps.ts";
import { isDeclaredAsync } from "./declared_async.ts";
import type { LooseFunction } from "./spellings.ts";
import { ignoreRejection, isThenable } from "./thenable.ts";

/** What the method did during one call of its decorator's wrapper. */
interface WatchedCall {
  hasRun?: boolean;
  /** If the method was synchronous: returns its result, or throws its error. */
  repeat?: (() => unknown) | undefined;
}

/**
 * Keeps a decorator from turning a sync method's result into a promise, which
 * is always truthy. Decorate `inner`, and pass the result to `outer`. Only a
 * call can tell whether a method that is not declared async gives a promise.
 */
export function keepSync(method: LooseFunction, name: string): {
  inner: LooseFunction;
  outer(wrapper: LooseFunction): LooseFunction;
} {
  const refusal = (): TypeError =>
    new TypeError(
      `everyMethod: the decorator postponed a call of ${name}, which is not ` +
        `declared async; declare it so and await it, or list it in "except"`,
    );
  let current: WatchedCall | undefined;
  let isWrapperAsync = false;
  let gavePromise = false;
  let hidError = false;
  let droppedPromise = false;

  function inner(this: unknown, ...args: unknown[]): unknown {
    // The caller of this late run has had an answer, so the run must not count.
    if (!current && droppedPromise && !gavePromise) {
      return Promise.reject(refusal());
    }
    const call = current ?? {};
    call.hasRun = true;
    try {
      const result = method.apply(this, args);
      call.repeat = isThenable(result) ? undefined : () => result;
      gavePromise ||= !call.repeat;
      return result;
    } catch (error) {
      call.repeat = () => {
        throw error;
      };
      if (call !== current || !isWrapperAsync) throw error;
      // `outer` throws the error. If retry saw it too, it would start to wait.
      hidError = true;
      return undefined;
    }
  }

  function outer(wrapper: LooseFunction): LooseFunction {
    isWrapperAsync = isDeclaredAsync(wrapper);
    function watcher(this: unknown, ...args: unknown[]): unknown {
      const previous = current;
      const call: WatchedCall = current = {};
      let result: unknown;
      try {
        result = wrapper.apply(this, args);
      } finally {
        current = previous;
      }
      if (!isThenable(result)) return result;
      // After a hidden error, a promise from a cache may stand for that error.
      if (call.hasRun ? !call.repeat : gavePromise && !hidError) return result;
      droppedPromise = true;
      ignoreRejection(result);
      if (call.repeat) return call.repeat();
      throw refusal();
    }
    linkWrapper(wrapper, watcher);
    // The wrapper may be async, but the watcher is only if the method is.
    return Object.setPrototypeOf(watcher, Object.getPrototypeOf(inner));
  }
  return { inner: linkWrapper(method, inner), outer };
}
