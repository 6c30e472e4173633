// Refuses a call, with an AuthorizationError, unless `allow` returns true.
// Use: @authorize((user: User) => user.isEditor) publish(user: User) { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function authorize<This, Seen extends unknown[]>(
  allow: (this: This, ...args: Seen) => boolean,
) {
  return function <Args extends [...Seen, ...unknown[]], Result>(
    method: (this: This, ...args: Args) => Result,
    context: ClassMethodDecoratorContext<This>,
  ) {
    if (typeof context !== "object") throw new Error("Use the legacy form");
    const isAsync = method.constructor.name === "AsyncFunction";

    function wrapper(this: This, ...args: Args): Result {
      // Truthy is not enough: a promise is truthy even when it will say no.
      const answer: unknown = Reflect.apply(allow, this, args);
      if (answer === true) return method.apply(this, args);

      const error = new Error(`not authorized to call ${String(context.name)}`);
      error.name = "AuthorizationError";
      if (isAsync) return Promise.reject(error) as Result;
      throw error;
    }
    return Object.defineProperty(wrapper, "name", { value: method.name });
  };
}
