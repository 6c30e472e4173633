import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

export function reportErrors<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  name: string,
): typeof method {
  function succeeded<Value>(value: Value): Value {
    console.log(`${name} gave`, value);
    return value;
  }
  function failed(error: unknown): never {
    console.log(`${name} failed: ${error}`);
    throw error;
  }
  function wrapper(this: This, ...args: Args): Result {
    let result: Result;
    try {
      result = method.apply(this, args);
    } catch (error) {
      return failed(error);
    }
    if (!isPromise(result)) return succeeded(result);
    return result.then(succeeded, failed) as Result;
  }
  return keepIdentity(wrapper, method);
}
