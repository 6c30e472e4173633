export function defaultsTo(make: () => unknown) {
  return (prototype: object, key: string): void => {
    const values = new WeakMap<object, unknown>();
    Object.defineProperty(prototype, key, {
      get() {
        if (!values.has(this)) values.set(this, make());
        return values.get(this);
      },
      set(value: unknown) {
        const field = { enumerable: true, writable: true, configurable: true };
        Object.defineProperty(this, key, { ...field, value });
      },
    });
  };
}
