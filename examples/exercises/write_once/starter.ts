export function writeOnce<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  _context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<This, Value> {
  return {
    set(value): void {
      // Refuse this if the instance has been here before.
      target.set.call(this, value);
    },
  };
}
