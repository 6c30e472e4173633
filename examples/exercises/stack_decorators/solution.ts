/** Called with a class alone, or with a prototype, a key and a descriptor. */
export type Decorator = (
  target: object,
  key?: string,
  descriptor?: PropertyDescriptor,
  // deno-lint-ignore no-explicit-any
) => any;

export function stack(...decorators: Decorator[]): Decorator {
  return (target, key, descriptor) => {
    for (const decorator of [...decorators].reverse()) {
      if (key === undefined) target = decorator(target) ?? target;
      else descriptor = decorator(target, key, descriptor) ?? descriptor;
    }
    return key === undefined ? target : descriptor;
  };
}
