type Listener = (name: string, value: unknown) => void;

const listeners = new WeakMap<object, Listener[]>();

export function watch(object: object, listener: Listener): void {
  listeners.set(object, [...listeners.get(object) ?? [], listener]);
}

/** Each read is noted here as a test: "is that value still the same?" */
export const recorder: { reads?: (() => boolean)[] } = {};

export function observable<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<This, Value> {
  return {
    get(): Value {
      const value = target.get.call(this);
      recorder.reads?.push(() => Object.is(target.get.call(this), value));
      return value;
    },
    set(value): void {
      if (Object.is(target.get.call(this), value)) return;
      target.set.call(this, value);
      for (const listener of listeners.get(this) ?? []) {
        listener(String(context.name), value);
      }
    },
  };
}
