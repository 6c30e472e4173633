type LegacyDecorator = (
  prototype: object,
  key: PropertyKey,
  descriptor?: PropertyDescriptor,
) => PropertyDescriptor | undefined;

/** Does what a compiler emits for legacy `@`, the top decorator first. */
export function decorateLegacy(
  owner: object,
  key: PropertyKey,
  ...decorators: LegacyDecorator[]
): void {
  const descriptor = decorators.reduceRight(
    (below, decorate) => decorate(owner, key, below) ?? below,
    Object.getOwnPropertyDescriptor(owner, key) ?? {},
  );
  Object.defineProperty(owner, key, descriptor);
}
