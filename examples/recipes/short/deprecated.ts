// Warns, on the first call only, that a method is going away.
// Use: @deprecated("use total()") sum() { ... }
// From Unwrapped (MIT licence). For standard decorators.

export function deprecated(advice: string) {
  return function <This, Args extends unknown[], Result>(
    method: (this: This, ...args: Args) => Result,
    context: ClassMethodDecoratorContext<This>,
  ) {
    if (typeof context !== "object") throw new Error("Use the legacy form");
    const warning = `${String(context.name)} is deprecated: ${advice}`;
    let warned = false;

    function wrapper(this: This, ...args: Args): Result {
      if (!warned) console.warn(warning);
      warned = true;
      return method.apply(this, args);
    }
    return Object.defineProperty(wrapper, "name", { value: method.name });
  };
}
