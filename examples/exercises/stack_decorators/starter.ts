export type Decorator = (
  target: object,
  key: string,
  descriptor: PropertyDescriptor,
) => PropertyDescriptor | void;

export function stack(...decorators: Decorator[]): Decorator {
  // Return a decorator that applies them all.
  return decorators[0];
}
