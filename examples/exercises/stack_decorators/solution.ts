export type Decorator = (
  target: object,
  key: string,
  descriptor: PropertyDescriptor,
) => PropertyDescriptor | void;

export function stack(...decorators: Decorator[]): Decorator {
  return (target, key, descriptor) => {
    for (const decorator of [...decorators].reverse()) {
      descriptor = decorator(target, key, descriptor) ?? descriptor;
    }
    return descriptor;
  };
}
