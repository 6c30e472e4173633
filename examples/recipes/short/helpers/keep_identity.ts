/** What the reflect-metadata package adds to Reflect, if it is loaded. */
interface MetadataApi {
  getMetadataKeys?(target: object): unknown[];
  getMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** Gives a wrapper the method's name, length, properties and metadata. */
export function keepIdentity<W extends object>(wrapper: W, method: object): W {
  const properties = Object.getOwnPropertyDescriptors(method);
  // Node's promisify would call util.promisify.custom, and skip the wrapper.
  const promisified = Symbol.for("nodejs.util.promisify.custom");
  Reflect.deleteProperty(properties, promisified);
  Object.defineProperties(wrapper, properties);

  const api = Reflect as unknown as MetadataApi;
  for (const key of api.getMetadataKeys?.(method) ?? []) {
    api.defineMetadata(key, api.getMetadata(key, method), wrapper);
  }
  // The wrapper of an async method returns a promise, so it counts as async.
  const asyncPrototype = Reflect.getPrototypeOf(async () => {});
  if (isAsync(method)) Reflect.setPrototypeOf(wrapper, asyncPrototype);
  return wrapper;
}

export function isAsync(method: object): boolean {
  return Reflect.get(method, Symbol.toStringTag) === "AsyncFunction";
}
