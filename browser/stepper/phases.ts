// Tells decoration time from call time. An `@` says which it is. A decorator
// that is applied by hand is known by what it does, so only in hindsight.

import type { Frame, Scope, Step, Value } from "./recording.ts";

export type Phase = "decoration" | "call";

/** The part that a call plays in decorating. */
export type Role = "factory" | "decorator" | "wrapper";

/** The role of each call that has one, by the `id` of its frame. */
export function findRoles(steps: Step[]): Map<number, Role> {
  const roles = new Map<number, Role>();
  /** For each closure that a call made and returned, that call. */
  const makers = new Map<string | undefined, number>();
  const givenFunction = new Set<number>();
  /**
   * Calls that a wrapper led to, at once or later. One of those may well take a
   * callback and return a function, as a timer does, without decorating it.
   */
  const atCallTime = new Set<number | undefined>();

  const decorates = ({ id, callee }: Frame): void => {
    roles.set(id, "decorator");
    if (makers.has(callee)) roles.set(makers.get(callee)!, "factory");
  };
  for (const { event, value, stack: [frame, caller], scopes } of steps) {
    const { id, callee } = frame;
    const stage = caller?.decorator?.stage;
    if (event === "call") {
      const scope = scopes.find((scope) => scope.id === id)!;
      const maker = makers.get(callee)!;
      if (takesFunction(scope)) givenFunction.add(id);
      if (stage === "apply") decorates(frame);
      // What a field's decorator returns wraps nothing.
      else if (roles.get(maker) === "decorator" && givenFunction.has(maker)) {
        roles.set(id, "wrapper");
      }
      const origin = caller?.id ?? scope.parent;
      if (roles.get(id) === "wrapper" || atCallTime.has(origin)) {
        atCallTime.add(id);
      }
    } else if (event === "return" && isMadeDuring(id, value!)) {
      makers.set(value!.closure!.id, id);
      const led = atCallTime.has(caller?.id);
      if (!stage && !led && givenFunction.has(id)) decorates(frame);
    }
    // A block belongs to its call, and a callback may be made in one.
    if (atCallTime.has(id)) atCallTime.add(frame.scope);
  }
  return roles;
}

function takesFunction({ id, variables }: Scope): boolean {
  return variables
    .flatMap(([, v]) =>
      v.kind === "array" ? v.entries!.map(([, item]) => item) : [v]
    )
    .some((value) => value.kind === "function" && !isMadeDuring(id, value));
}

/** Scopes are numbered in order, so a later one began during the call. */
function isMadeDuring(call: number, { closure }: Value): boolean {
  return !!closure && closure.scope >= call;
}

/** The phase of each step. The top level has none, nor has a plain program. */
export function findPhases(
  steps: Step[],
  roles: Map<number, Role>,
): (Phase | undefined)[] {
  let decorated = false;
  return steps.map(({ stack }) => {
    const decorates = ({ id, decorator }: Frame): boolean =>
      !!decorator || (roles.get(id) ?? "wrapper") !== "wrapper";
    if (stack.some(decorates)) {
      decorated = true;
      return "decoration";
    }
    return decorated && stack[0].callee ? "call" : undefined;
  });
}
