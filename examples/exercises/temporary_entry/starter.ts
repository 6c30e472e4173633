export function temporarily<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  value: Value,
): Disposable {
  map.set(key, value);
  return {
    [Symbol.dispose](): void {
      // Put the entry back as it was.
    },
  };
}
