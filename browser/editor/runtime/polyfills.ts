/** Supplies what Deno has and a browser may lack. */
export async function installPolyfills(): Promise<void> {
  for (const name of ["metadata", "dispose", "asyncDispose"]) {
    if (name in Symbol) continue;
    Reflect.set(Symbol, name, Symbol.for(`Symbol.${name}`));
  }
  // Only a secure context has `crypto.randomUUID`, and the sandbox is not a
  // secure context.
  Crypto.prototype.randomUUID ??= randomUUID;
  // The frame's policy refuses every request, but the browser does not say why.
  globalThis.fetch = () =>
    Promise.reject(new TypeError("The editor's sandbox has no network."));
  // The polyfill is always in the bundle, but patches built-ins only if it is
  // imported.
  if (!("DisposableStack" in globalThis)) {
    await import("../../deps/disposable_stack.js");
  }
}

/** Version 4 of RFC 9562: `x` is any digit, and `y` is from 8 to b. */
function randomUUID(): ReturnType<Crypto["randomUUID"]> {
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (letter) => {
    const [byte] = crypto.getRandomValues(new Uint8Array(1));
    return (letter === "x" ? byte % 16 : 8 + byte % 4).toString(16);
  }) as ReturnType<Crypto["randomUUID"]>;
}
