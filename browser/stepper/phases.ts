// Tells decoration time from call time. An `@` says which it is. A decorator
// that is applied by hand is known by what it does, so only in hindsight.

import type { Frame, Step } from "./recording.ts";

export type Phase = "decoration" | "call";

/** The part that a call plays in decorating. */
export type Role = "factory" | "decorator" | "wrapper";

/** The role of each call that has one, by the `id` of its frame. */
export function findRoles(steps: Step[]): Map<number, Role> {
  const calls: { frame: Frame; stage?: string; takesFunction: boolean }[] = [];
  /** The closure that each call made and returned. */
  const products = new Map<number, string>();
  for (const { event, value, stack: [frame, caller], scopes } of steps) {
    // Scopes are numbered in order, so a later one began during the call.
    const isNew = (scope = -1): boolean => scope >= frame.id;
    if (event === "call") {
      const { variables } = scopes.find(({ id }) => id === frame.scope)!;
      const takesFunction = variables.flatMap(([, v]) =>
        v.kind === "array" ? v.entries!.map(([, item]) => item) : [v]
      ).some(({ kind, closure }) =>
        kind === "function" && !isNew(closure?.scope)
      );
      const stage = caller?.decorator?.stage;
      calls.push({ frame, stage, takesFunction });
    } else if (event === "return" && isNew(value!.closure?.scope)) {
      products.set(frame.id, value!.closure!.id);
    }
  }

  const decorators = calls.filter(({ frame, stage, takesFunction }) =>
    stage ? stage === "apply" : takesFunction && products.has(frame.id)
  );
  // What a field's decorator returns wraps nothing.
  const wrappers = new Set(
    decorators.filter(({ takesFunction }) => takesFunction)
      .map(({ frame }) => products.get(frame.id)),
  );
  const applied = new Set(decorators.map(({ frame }) => frame.callee));

  const roles = new Map<number, Role>();
  for (const call of calls) {
    const { frame } = call;
    if (applied.has(products.get(frame.id))) roles.set(frame.id, "factory");
    else if (decorators.includes(call)) roles.set(frame.id, "decorator");
    else if (wrappers.has(frame.callee)) roles.set(frame.id, "wrapper");
  }
  return roles;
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
