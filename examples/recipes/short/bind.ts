// Ties a method to its instance, so that it can be passed as a callback.
// Use: @bind onClick(event: Event) { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function bind<This extends object>(
  _method: (this: This, ...args: never[]) => unknown,
  context: ClassMethodDecoratorContext<This> & { private: false },
): void {
  if (typeof context !== "object") throw new Error("Use the legacy form");

  context.addInitializer(function () {
    // Not `_method`: by now there may be an override, or more decorators.
    const method = context.access.get(this);
    const bound = method.bind(this);
    Object.defineProperty(bound, "name", { value: method.name });
    Object.defineProperty(this, context.name, {
      value: bound,
      writable: true,
      configurable: true,
    });
  });
}
