// A recording as the reader moves through it, with all that hindsight adds.

import { findPhases, findRoles, type Phase, type Role } from "./phases.ts";
import type { Recording, Scope, Step, Value } from "./recording.ts";

/** How far an `@` has come: it was the nth to be evaluated, and to be applied. */
export interface Progress {
  file: string;
  line: number;
  evaluate?: number;
  apply?: number;
}

export class Timeline {
  /** The last stands for the ending. */
  readonly steps: Step[];
  readonly phases: (Phase | undefined)[];
  readonly roles: Map<number, Role>;
  /** The scopes that closures point to are numbered from 1, by their `id`. */
  readonly numbers: Map<number, number>;
  /** Each scope, as it is at each step that has it. */
  readonly #sightings = new Map<number, { index: number; scope: Scope }[]>();

  constructor({ steps, chunks, ending }: Recording) {
    const last = steps.at(-1)!;
    const during = last.event === "end" ? steps.slice(0, -1) : steps;
    this.roles = findRoles(during);
    this.phases = [...findPhases(during, this.roles), undefined];
    this.steps = [...during, {
      ...ending.tone === "failure" ? last : atRest(last),
      event: "end",
      value: undefined,
      printed: chunks.length,
    }];

    const pointedAt = new Set<number>();
    this.steps.forEach(({ scopes, value }, index) => {
      for (const scope of scopes) {
        if (!this.#sightings.has(scope.id)) this.#sightings.set(scope.id, []);
        this.#sightings.get(scope.id)!.push({ index, scope });
      }
      const held = scopes.flatMap(({ variables }) =>
        variables.map(([, v]) => v)
      );
      const kept = scopes.filter(({ state }) => state === "kept");
      for (const id of [...held, value].flatMap(homes)) pointedAt.add(id);
      for (const { id } of kept) pointedAt.add(id);
    });
    this.numbers = new Map(
      [...pointedAt].filter((id) => isWorthANumber(this.#latest(id)))
        .sort((a, b) => a - b).map((id, index) => [id, index + 1]),
    );
  }

  /**
   * The scopes to draw, oldest first. The recorder loses sight of a closure
   * while only a timer, say, holds it. If it turns up again, it was alive.
   */
  scopesAt(at: number): Scope[] {
    return [...this.#sightings.values()].flatMap((sightings): Scope[] => {
      const before = sightings.findLast(({ index }) => index <= at);
      if (before?.index === at) return [before.scope];
      const after = sightings.find(({ index }) => index > at);
      return before && after?.scope.state === "kept"
        ? [{ ...before.scope, state: "kept" }]
        : [];
    }).filter(({ kind, state, variables }) =>
      variables.length > 0 || (state !== "kept" && kind !== "block")
    )
      .sort((a, b) => a.id - b.id);
  }

  /** The scope with this `id`, and then those around it. */
  chain(id?: number): Scope[] {
    const scope = id === undefined ? undefined : this.#latest(id);
    return scope ? [scope, ...this.chain(scope.parent)] : [];
  }

  /** The nearest numbered scope at or around this one. */
  home(id?: number): number | undefined {
    return this.chain(id).find(({ id }) => this.numbers.has(id))?.id;
  }

  progressAt(at: number): Progress[] {
    const counts = { evaluate: 0, apply: 0 };
    const all = new Map<number, Progress>();
    for (const { event, stack } of this.steps.slice(0, at + 1)) {
      if (event !== "evaluate" && event !== "apply") continue;
      const [{ id, file, line }] = stack;
      all.set(id, { ...all.get(id), file, line, [event]: ++counts[event] });
    }
    return [...all.values()];
  }

  #latest(id: number): Scope | undefined {
    return this.#sightings.get(id)?.at(-1)?.scope;
  }
}

/** Once the program is over, nothing is running. */
function atRest(step: Step): Step {
  const scopes = step.scopes
    .filter(({ kind, state }) => kind === "file" || state !== "running");
  return { ...step, stack: [], deeper: 0, scopes };
}

function isWorthANumber(scope?: Scope): boolean {
  return !!scope && scope.kind !== "file" && scope.variables.length > 0;
}

/** The scopes in which the functions in a value were made. */
export function homes(value?: Value): number[] {
  const inner = value?.entries?.flatMap(([, entry]) => homes(entry)) ?? [];
  return value?.closure ? [value.closure.scope, ...inner] : inner;
}
