/** Adds a method, not enumerable, unless the class declares one of that name. */
export function addMethod(
  prototype: object,
  name: string,
  value: object,
): void {
  if (Object.hasOwn(prototype, name)) return;
  Object.defineProperty(value, "name", { value: name });
  const property = { value, writable: true, configurable: true };
  Object.defineProperty(prototype, name, property);
}
