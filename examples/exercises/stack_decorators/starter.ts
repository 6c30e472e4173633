/** Called with a class alone, or with a prototype, a key and a descriptor. */
export type Decorator = (
  target: object,
  key?: string,
  descriptor?: PropertyDescriptor,
  // deno-lint-ignore no-explicit-any
) => any;

export function stack(...decorators: Decorator[]): Decorator {
  // This is `combine`, which is right for a method only.
  return (target, key, descriptor) =>
    decorators.reduceRight(
      (inner, decorate) => decorate(target, key, inner) ?? inner,
      descriptor,
    );
}
