// Adds lt, le, eq, ge and gt to a class that has a compareTo method.
// Use: @totalOrdering class Version { declare lt: (v: Version) => boolean; }
// From Unwrapped (MIT licence). For experimentalDecorators.

export function totalOrdering<This extends { compareTo(other: This): number }>(
  target: abstract new (...args: never[]) => This,
): void {
  const comparisons = {
    lt: (order: number) => order < 0,
    le: (order: number) => order <= 0,
    eq: (order: number) => order === 0,
    ge: (order: number) => order >= 0,
    gt: (order: number) => order > 0,
  };
  const prototype = target.prototype as This;

  for (const [name, holds] of Object.entries(comparisons)) {
    if (Object.hasOwn(prototype, name)) continue;
    const value = function (this: This, other: This): boolean {
      return holds(this.compareTo(other));
    };
    const method = { value, writable: true, configurable: true };
    Object.defineProperty(value, "name", { value: name });
    Object.defineProperty(prototype, name, method);
  }
}
