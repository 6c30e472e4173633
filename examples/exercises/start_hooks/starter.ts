export function onStart<This extends object>(
  _method: () => unknown,
  _context: ClassMethodDecoratorContext<This, () => unknown>,
): void {
  // Record the method.
}

export async function start(_services: Iterable<object>): Promise<void> {
  // Call each service's recorded methods, one after another.
}
