import type { Result } from "../../../engine/figure/figure.ts";

/** Results in groups that ended alike and printed the same, in first order. */
export function agreeing(results: Result[]): Result[][] {
  const groups = Map.groupBy(
    results,
    ({ kind, output }) => JSON.stringify([kind, output]),
  );
  return [...groups.values()];
}
