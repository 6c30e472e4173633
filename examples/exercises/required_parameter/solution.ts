const marks = new WeakMap<object, { key: string; index: number }[]>();

export function required(target: object, key: string, index: number): void {
  marks.set(target, [...marks.get(target) ?? [], { key, index }]);
}

export function checked(
  target: object,
  key: string,
  descriptor: PropertyDescriptor,
): void {
  const method = descriptor.value;
  const own = (marks.get(target) ?? []).filter((mark) => mark.key === key);
  descriptor.value = function (this: unknown, ...args: unknown[]): unknown {
    for (const { index } of own) {
      if (args[index] === undefined || args[index] === null) {
        throw new TypeError(`${key} needs argument ${index}`);
      }
    }
    return method.apply(this, args);
  };
}
