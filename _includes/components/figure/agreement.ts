import type { Result } from "../../../engine/figure/figure.ts";

/** Results in groups that behaved alike, in first order. */
export function agreeing(results: Result[]): Result[][] {
  const groups = Map.groupBy(results, ({ behaviour }) => behaviour);
  return [...groups.values()];
}
