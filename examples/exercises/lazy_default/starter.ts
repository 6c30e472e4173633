export function defaultsTo(make: () => unknown) {
  return (prototype: object, key: string): void => {
    // This makes one value, now, for every instance to share.
    Object.defineProperty(prototype, key, { value: make(), writable: true });
  };
}
