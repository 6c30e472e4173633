import { stemOf } from "../../engine/site/search/terms.ts";

/** Words that programmers use for one another. */
const GROUPS = [
  "argument parameter param arg option",
  "property field attribute prop",
  "method function",
  "cache memoize remember",
  "time duration elapsed",
  "error exception",
  "legacy old experimental",
  "standard stage3 tc39",
  "mock stub spy fake",
  "slow fast speed performance overhead cost",
  "permission allowed authorize auth role",
  "deprecated obsolete",
  "cancel abort",
  "bind autobind",
  "every all each everything",
  "multiple several two stack",
  "order first sequence",
  "compare equal equality match",
  "create make write build",
  "inherit inheritance subclass extend child",
  "parent base superclass",
  "combine merge compose",
  "disable off skip bypass conditional",
  "get read access",
  "change modify mutate",
  "remove delete clear reset",
  "check validate verify",
  "async asynchronous promise",
  "log print",
  "object instance",
  "call request",
  "fail error throw",
  "limit restrict cap maximum",
  "stop prevent block refuse",
  "store save keep",
  "list find enumerate",
  "lose lost missing disappear",
  "event listener handler callback",
  "run call execute invoke",
].map((group) => group.split(" ").map(stemOf));

/** The other terms that may say what `term` says. */
export function synonymsOf(term: string): string[] {
  return GROUPS.filter((group) => group.includes(term)).flat()
    .filter((other) => other !== term);
}
