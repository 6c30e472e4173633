import type { RecipeSite } from "./spellings.ts";
import { StateKeeper } from "./state.ts";

const countsBySite = new WeakMap<RecipeSite, StateKeeper<{ calls: number }>>();

/** A function and its promisified twin stand at one site, and count as one. */
export function countsAt(site: RecipeSite): StateKeeper<{ calls: number }> {
  const counts = countsBySite.get(site) ??
    new StateKeeper(site, () => ({ calls: 0 }));
  countsBySite.set(site, counts);
  return counts;
}
