export function writeOnce<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<This, Value> {
  const written = new WeakSet<This>();
  return {
    set(value): void {
      if (written.has(this)) {
        throw new TypeError(`${String(context.name)} is already set.`);
      }
      target.set.call(this, value);
      written.add(this);
    },
  };
}
