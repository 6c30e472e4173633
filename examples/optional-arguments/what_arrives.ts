// deno-lint-ignore-file no-explicit-any
function probe(...args: unknown[]): any {
  const types = args.map((arg) => typeof arg);
  console.log(`probe received (${types.join(", ")})`);
  // As a factory it must return a decorator. This one changes nothing.
  if (types[0] !== "function") return (): void => {};
}

console.log("@probe");
export class Bare {
  @probe
  withdraw(): void {}
}

console.log("@probe()");
export class Empty {
  @probe()
  withdraw(): void {}
}

console.log('@probe({ label: "audit" })');
export class WithOptions {
  @probe({ label: "audit" })
  withdraw(): void {}
}
