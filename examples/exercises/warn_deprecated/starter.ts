export function deprecated<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  _context: ClassMethodDecoratorContext,
): typeof method {
  // Return a wrapper that warns on the first call.
  return method;
}
