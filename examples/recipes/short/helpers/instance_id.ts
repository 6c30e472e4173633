/**
 * The same object for an instance and for a Proxy of it, such as Vue's. Only a
 * property shows through a Proxy, so the id is a hidden property.
 */
export function instanceId(instance: unknown): unknown {
  if (!instance) return undefined;
  const key = Symbol.for("unwrapped.id");
  // A frozen instance cannot take the property, and is its own id.
  if (!Object.hasOwn(instance, key)) {
    Reflect.defineProperty(instance, key, { value: {} });
  }
  return Object.getOwnPropertyDescriptor(instance, key)?.value ?? instance;
}
