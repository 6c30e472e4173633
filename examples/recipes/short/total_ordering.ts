// Adds lt, le, eq, ge and gt to a class that has a compareTo method.
// Use: @totalOrdering class Version { declare lt: (v: Version) => boolean; }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { addMethod } from "./helpers/add_method.ts";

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
  for (const [name, holds] of Object.entries(comparisons)) {
    addMethod(
      target.prototype as This,
      name,
      function (this: This, other: This) {
        return holds(this.compareTo(other));
      },
    );
  }
}
