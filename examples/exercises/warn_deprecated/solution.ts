export function deprecated<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext,
): typeof method {
  let hasWarned = false;
  return function (...args) {
    if (!hasWarned) console.log(`${String(context.name)} is deprecated`);
    hasWarned = true;
    return method.apply(this, args);
  };
}
