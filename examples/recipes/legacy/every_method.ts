// Applies a method decorator to each instance method that a class declares.
// Use: @everyMethod(log) class Cart { ... }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function everyMethod<Result>(
  decorator: (
    target: never,
    key: string | symbol,
    descriptor: { value?: () => Result },
  ) => unknown,
) {
  return function <This extends MethodsReturn<This, Result>>(
    { prototype }: { prototype: This },
  ): void {
    for (const key of Reflect.ownKeys(prototype)) {
      const member = Object.getOwnPropertyDescriptor(prototype, key);
      if (key === "constructor" || typeof member?.value !== "function") {
        continue;
      }
      const replacement = decorator(prototype as never, key, member);
      Object.defineProperty(prototype, key, replacement ?? member);
    }
  };
}

// So that @everyMethod(retry(3, 100)) is refused unless all methods are async.
type MethodsReturn<This, Result> = {
  [Key in keyof This]: This[Key] extends (...args: never[]) => infer Actual
    ? [Actual] extends [Result] ? unknown : never
    : unknown;
};
