export function deprecated(
  _target: object,
  key: string,
  descriptor: PropertyDescriptor,
): void {
  const method = descriptor.value;
  let hasWarned = false;
  descriptor.value = function (this: unknown, ...args: unknown[]): unknown {
    if (!hasWarned) console.log(`${key} is deprecated`);
    hasWarned = true;
    return method.apply(this, args);
  };
}
