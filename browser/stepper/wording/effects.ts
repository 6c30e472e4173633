// What a step has printed, changed or declared, in sentences.

import { withoutColours } from "../../colours.ts";
import type { Value } from "../recording.ts";
import type { Timeline } from "../timeline.ts";
import type { Change } from "../timeline/changes.ts";
import { join, say, type Sentence } from "./sentence.ts";
import { inBrief, keyInBrief } from "./values.ts";

const MAX_SENTENCES = 2;
const MAX_OUTPUT = 60;

/** What was printed and changed since the last step, apart from `declared`. */
export function effects(
  timeline: Timeline,
  at: number,
  declared: string[] = [],
): Sentence {
  const changes = [...timeline.changes[at].values()]
    .filter(({ kind, path }) =>
      kind !== "declared" && !declared.includes(path)
    );
  // A getter and its setter share a sentence.
  const groups = Map.groupBy(changes, (c) => c.accessor ? c.path : c).values();
  return join([
    ...[...groups].slice(0, MAX_SENTENCES).map((group) =>
      group[0].accessor
        ? describeAccessors(group)
        : describeChange(group[0], timeline, at)
    ),
    output(timeline, at),
  ]);
}

/** What the variables of a declaration have come to hold. */
export function declarations(
  timeline: Timeline,
  at: number,
  names: string[],
): Sentence {
  const { stack: [frame] } = timeline.steps[at];
  const chain = timeline.scopes.chain(frame.scope).map(({ id }) => id);
  const variables = timeline.places[at].filter(({ depth, scope }) =>
    depth === 0 && chain.includes(scope.id)
  );
  return join(
    names.slice(0, MAX_SENTENCES + 1).map((name) => {
      const [own, outer] = variables.filter(({ path }) => path === name)
        .reverse();
      if (!own || own.scope.id < frame.id) return say`${name} is declared.`;
      return join([
        holds(name, own.value, say`is`, timeline, at),
        outer ? say`This variable hides an outer ${name}.` : [],
      ]);
    }),
  );
}

function describeAccessors(changes: Change[]): Sentence {
  const { owner, name } = changes[0].accessor!;
  const nouns = changes.map(({ accessor }) => `a ${accessor!.slot}ter`);
  return say`${owner} gets ${[nouns.join(" and ")]} for ${name}.`;
}

function describeChange(
  { path, value, entry }: Change,
  timeline: Timeline,
  at: number,
): Sentence {
  if (!entry) return holds(path, value, say`is now`, timeline, at);
  const [key, shown] = [keyInBrief(entry, timeline), inBrief(value, timeline)];
  return key
    ? say`${path} now has ${shown} under the key ${key}.`
    : say`${shown} is added to ${path}.`;
}

function holds(
  path: string,
  value: Value,
  verb: Sentence,
  timeline: Timeline,
  at: number,
): Sentence {
  const shown = inBrief(value, timeline);
  if (value.id === undefined) return say`${path} ${verb} ${shown}.`;
  if (shown === `ƒ ${path}`) {
    return timeline.steps[at - 1]?.value?.id === value.id
      ? say`${path} holds the function that was returned.`
      : say`${path} holds a function.`;
  }
  const alias = timeline.places[at - 1]?.find((place) =>
    place.value.id === value.id && place.scope.state === "running" &&
    place.depth === 0 && place.path !== path &&
    timeline.places[at].some(({ path, value: now, scope }) =>
      path === place.path && scope.id === place.scope.id && now.id === value.id
    )
  );
  const noun = value.kind === "function" ? say`function` : say`object`;
  return alias
    ? say`${path} ${verb} the same ${noun} as ${alias.path}.`
    : say`${path} ${verb} ${shown}.`;
}

function output({ steps, recording }: Timeline, at: number): Sentence {
  const { printed, checking } = steps[at];
  const lines = recording.chunks.slice(steps[at - 1]?.printed ?? 0, printed)
    .map(({ text }) => withoutColours(text).trim());
  if (lines.length === 0 || checking && /^[✓✗]/.test(lines.at(-1)!)) return [];
  const text = lines.join(" ").replace(/\s+/g, " ");
  if (!text) return say`An empty line is printed.`;
  const cut = text.length > MAX_OUTPUT ? `${text.slice(0, MAX_OUTPUT)}…` : text;
  return say`The program prints ${cut}.`;
}
