export function tracked<This extends object, Value>(
  _target: ClassAccessorDecoratorTarget<This, Value>,
  _context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value> {
  // Remember what each instance started with.
  return {};
}

export function changes(_object: object): Record<string, unknown> {
  return {};
}
