// Logs each call with its arguments, and then its result or error.
// Use: @log transfer(amount: number) { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function log<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This>,
) {
  if (typeof context !== "object") throw new Error("Use the legacy form");
  const say = (event: string) => (value: unknown) => {
    console.log(String(context.name), event, value);
  };

  function wrapper(this: This, ...args: Args): Result {
    say("called with")(args);
    try {
      const result = method.apply(this, args);
      // Only a plain promise: to listen to a lazy query would start it.
      if (result instanceof Promise && result.constructor === Promise) {
        result.then(say("resolved to"), say("rejected with"));
      } else say("returned")(result);
      return result;
    } catch (error) {
      say("threw")(error);
      throw error;
    }
  }
  return Object.defineProperty(wrapper, "name", { value: method.name });
}
