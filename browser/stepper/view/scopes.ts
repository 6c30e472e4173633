/// <reference lib="dom" />

import type { Scope, Step, StepEvent, Value } from "../recording.ts";
import type { Timeline } from "../timeline.ts";
import { drawArrows } from "./arrows.ts";
import { type Child, div, pane, reveal, scroller, span } from "./parts.ts";
import { badge, drawValue } from "./value.ts";

const RESULTS: Partial<Record<StepEvent, string>> = {
  return: "returns",
  unwind: "throws",
};

/** The variables, in a box for each scope, which lies in that of its parent. */
export class ScopesView {
  readonly #area = scroller("uw-scopes", "Scopes");
  readonly element: HTMLElement = pane("scopes", "Scopes", this.#area);
  readonly #drawing = div("uw-drawing");
  readonly #timeline: Timeline;

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
    this.#area.append(this.#drawing);
    new ResizeObserver(() => drawArrows(this.#drawing)).observe(this.#drawing);
  }

  show(at: number): void {
    const timeline = this.#timeline;
    const step = timeline.steps[at];
    const before = timeline.scopesAt(Math.max(0, at - 1));
    const boxes = new Map<number, HTMLElement>();
    const nearest = (scope?: number): HTMLElement | undefined =>
      timeline.chain(scope).map(({ id }) => boxes.get(id)).find(Boolean);
    this.#drawing.replaceChildren();
    for (const scope of timeline.scopesAt(at)) {
      const box = this.#box(
        scope,
        before.find(({ id }) => id === scope.id),
        step,
      );
      (nearest(scope.parent) ?? this.#drawing).append(box);
      boxes.set(scope.id, box);
    }
    drawArrows(this.#drawing);

    const current = nearest(step.stack[0]?.scope);
    if (!current) return;
    current.ariaCurrent = "true";
    reveal(this.#area, current.querySelector(".uw-variables")!, 32);
    const changed = this.#drawing.querySelector(".uw-changed");
    if (changed) reveal(this.#area, changed, 32);
  }

  #box(scope: Scope, before: Scope | undefined, step: Step): HTMLElement {
    const timeline = this.#timeline;
    const { id, kind, state, variables } = scope;
    const earlier = new Map(before?.variables);
    const draw = ([name, value]: [string, Value]): HTMLElement =>
      drawValue(value, earlier.get(name) ?? null, timeline);
    // `total: ƒ total` says little, and a file may have dozens.
    const declared = variables.filter(([name, value]) =>
      kind === "file" && value.kind === "function" && value.text === name &&
      value.closure?.scope === id && value.entries!.length === 0
    );
    const rows = variables.filter((variable) => !declared.includes(variable))
      .flatMap((variable) => row(variable[0], draw(variable)));
    const result = step.stack[0]?.scope === id && RESULTS[step.event];
    if (result) {
      const value = drawValue(step.value!, step.value!, timeline);
      rows.push(...row(span("uw-result-word", result), value));
    }

    const role = timeline.roles.get(id);
    const box = div(
      "uw-scope",
      div(
        "uw-scope-title",
        timeline.numbers.has(id) ? badge(id, timeline) : "",
        span("uw-scope-name", title(scope)),
        role && role !== scope.name ? span("uw-role", role) : "",
        span("uw-state", ...status(scope)),
      ),
      div(
        "uw-variables",
        declared.length > 0 ? div("uw-declared", ...declared.map(draw)) : "",
        ...rows,
      ),
    );
    Object.assign(box.dataset, { scope: id, kind, state });
    return box;
  }
}

function row(name: Child, value: Node): HTMLElement[] {
  return [div("uw-variable", name), div("uw-holds", value)];
}

function title({ kind, name }: Scope): string {
  if (kind === "file") return name;
  if (kind === "call") return `${name}()`;
  return `${kind === "turn" ? "loop" : "block"} at line ${name}`;
}

function status({ kind, state }: Scope): Child[] {
  if (kind === "file" || state === "running") return [];
  if (state === "paused") return ["paused"];
  return [
    kind === "call" ? "returned" : "over",
    span("uw-reason", ", kept by a closure"),
  ];
}
