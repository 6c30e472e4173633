export function log<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  context?: ClassMethodDecoratorContext,
): typeof fn {
  const name = String(context?.name ?? fn.name);
  return function (...args) {
    console.log(`calling ${name}(${args.join(", ")})`);
    return fn.apply(this, args);
  };
}
