/// <reference lib="dom" />

import type { Value } from "../recording.ts";
import { homes, type Timeline } from "../timeline.ts";
import { brackets, heading, inBrief } from "../wording.ts";
import { type Child, div, span } from "./parts.ts";

/** What a value was a step ago. It is `null` if there was none. */
export type Earlier = Value | null;

/** A value, marked where it differs from `earlier`. */
export function drawValue(
  value: Value,
  earlier: Earlier,
  timeline: Timeline,
): HTMLElement {
  const { kind, entries = [], cut, closure } = value;
  const olds = earlier?.entries ?? [];
  const replaced = !earlier || heading(earlier) !== heading(value) ||
    earlier.kind !== kind || earlier.closure?.id !== closure?.id ||
    olds.length > entries.length;
  const items = entries.map(([key, inner], index): Child[] => {
    const old = key && olds[index]?.[0] !== key
      ? olds.find(([other]) => other === key)
      : olds[index];
    const drawn = drawValue(
      inner,
      replaced ? inner : old?.[1] ?? null,
      timeline,
    );
    return key ? [span("uw-key", `${key}: `), drawn] : [drawn];
  });
  if (cut) items.push(["…"]);

  const home = timeline.home(closure?.scope);
  const drawn = span("uw-value", span(`tk-${kind}`, heading(value)));
  if (home !== undefined) drawn.append(pointer(home, timeline));
  const [open, close] = brackets(value);
  // An arrow leaves from the end of a line, so each closure gets a line.
  const tall = entries.flatMap(([, inner]) => homes(inner))
    .some((scope) => timeline.home(scope) !== undefined);
  if (tall) {
    drawn.append(open, ...items.map((item) => div("uw-entry", ...item)), close);
  } else if (open) {
    // A line may break between entries, but not before a comma or a bracket.
    const spans = items.flatMap((item, index) =>
      index < items.length - 1
        ? [span("uw-item", ...item, ","), " "]
        : [span("uw-item", ...item, close)]
    );
    drawn.append(open, ...spans.length > 0 ? spans : [close]);
  }
  if (!replaced) return drawn;
  const was = earlier && !earlier.entries ? `was ${inBrief(earlier)}` : "";
  return span(
    "",
    span("uw-changed", drawn),
    was ? span("uw-was", ` ${was}`) : span("uw-spoken", " (new)"),
  );
}

/** The number of a scope, as its box and each pointer to it show it. */
export function badge(scope: number, { numbers }: Timeline): HTMLElement {
  const number = `${numbers.get(scope)}`;
  return span("uw-badge", span("uw-spoken", " scope "), number);
}

function pointer(scope: number, timeline: Timeline): HTMLElement {
  const made = badge(scope, timeline);
  made.dataset.pointsTo = `${scope}`;
  made.prepend(span("uw-spoken", " made in"));
  return made;
}
