// Refuses a call, with an AuthorizationError, unless `allow` returns true.
// Use: @authorize((user: User) => user.isEditor) publish(user: User) { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function authorize<This, Seen extends unknown[]>(
  allow: (this: This, ...args: Seen) => boolean,
) {
  return function (
    _target: This,
    key: string | symbol,
    descriptor: { value?: (...args: [...Seen, ...never[]]) => unknown },
  ): void {
    const method = descriptor.value;
    if (!method) throw new TypeError("@authorize goes on a method");
    const isAsync = method.constructor.name === "AsyncFunction";

    descriptor.value = function (this: This, ...args) {
      // Truthy is not enough: a promise is truthy even when it will say no.
      const answer: unknown = Reflect.apply(allow, this, args);
      if (answer === true) return method.apply(this, args);

      const error = new Error(`not authorized to call ${String(key)}`);
      error.name = "AuthorizationError";
      if (isAsync) return Promise.reject(error);
      throw error;
    };
    // Keeps the method's name, and the metadata that NestJS reads from it.
    Object.defineProperty(descriptor.value, "name", { value: method.name });
    Object.setPrototypeOf(descriptor.value, method);
  };
}
