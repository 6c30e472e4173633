import { perInstance } from "./per_instance.ts";

/** As `perInstance`, but a Proxy of an instance, such as Vue's, shares its state. */
export function perInstanceOrProxy<State>(create: () => State) {
  const stateOfId = perInstance(create);
  return perInstance((instance) => stateOfId(instance && idOf(instance)));
}

/** Only a property shows through a Proxy, so the id is a hidden property. */
function idOf(instance: object): unknown {
  const key = Symbol.for("unwrapped.id");
  // This fails if there is an id already. A frozen instance is its own id.
  Reflect.defineProperty(instance, key, { value: {} });
  return Object.getOwnPropertyDescriptor(instance, key)?.value ?? instance;
}
