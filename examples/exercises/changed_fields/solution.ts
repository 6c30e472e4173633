const initials = new WeakMap<object, Map<string, unknown>>();

export function tracked<This extends object, Value>(
  _target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value> {
  return {
    init(initial): Value {
      const values = initials.get(this) ?? new Map();
      initials.set(this, values.set(String(context.name), initial));
      return initial;
    },
  };
}

export function changes(object: object): Record<string, unknown> {
  const changed: Record<string, unknown> = {};
  for (const [name, initial] of initials.get(object) ?? []) {
    const value = Reflect.get(object, name);
    if (!Object.is(value, initial)) changed[name] = value;
  }
  return changed;
}
