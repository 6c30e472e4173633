// What the stepper says of a step, a frame and a value.

import type { Frame, Recording, Value } from "./recording.ts";
import type { Progress, Timeline } from "./timeline.ts";

/** Prose and code by turns, starting with prose. */
export type Sentence = string[];

export function narrate(
  timeline: Timeline,
  at: number,
  { ending, edited }: Recording,
): Sentence {
  if (at === timeline.steps.length - 1) return [ending.summary];
  const { event, value, stack: [frame] } = timeline.steps[at];
  const { name, line, file, decorator } = frame;
  const shown = value ? inBrief(value) : "";
  const [scope] = timeline.chain(frame.scope);
  switch (event) {
    case "line": {
      const place = file === edited
        ? [`Line ${line}`]
        : [`Line ${line} of `, file.split("/").at(-1)!, ""];
      return join(change(timeline, at), place, [" runs next."]);
    }
    case "turn": {
      const isOwn = scope.kind === "turn" && scope.name === `${line}`;
      return [
        `The loop begins a turn${isOwn ? ", in a scope of its own" : ""}.`,
      ];
    }
    case "call": {
      const home = timeline.numbers.get(timeline.home(scope.parent) ?? -1);
      const place = home ? ` inside scope ${home}, where it was made` : "";
      return ["", name, ` is called. It gets a new scope${place}.`];
    }
    case "return": {
      const kept = timeline.scopesAt(at + 1).some(({ id, state }) =>
        id === scope.id && state === "kept"
      );
      const fate = kept ? " Its scope lives on in a closure." : "";
      return ["", name, " returns ", shown, `.${fate}`];
    }
    case "throw":
      return [`Line ${line} throws `, shown, "."];
    case "unwind":
      return ["", name, " does not return: ", shown, " ends the call."];
    case "await":
      return [
        "",
        name,
        " awaits ",
        shown,
        ", and leaves the stack for now.",
      ];
    case "yield":
      return ["", name, " yields ", shown, ", and is paused."];
    case "resume":
      return ["", name, " carries on with ", shown, "."];
    case "evaluate":
      return ["The expression after the ", "@", " runs, to give a decorator."];
    case "apply":
      return ["The decorator that it gave is called."];
    case "applied":
      return shown === "undefined"
        ? ["", name, " returns nothing."]
        : ["", name, " returns ", shown, " for ", decorator!.target, "."];
    case "end":
      return ["The file has run to its end, but it has left work for later."];
  }
}

/** Which `@` is at work, or else which factory, decorator or wrapper. */
export function situate(timeline: Timeline, at: number): Sentence {
  const { stack } = timeline.steps[at];
  const { decorator } = stack.find(({ decorator }) => decorator) ?? {};
  if (decorator) {
    const { stage, text, target } = decorator;
    return stage === "apply"
      ? ["applying ", text, " to ", target, ""]
      : ["evaluating ", text, " for ", target, ""];
  }
  const frame = stack.find(({ id }) => timeline.roles.has(id));
  if (!frame) return [];
  const place = frame === stack[0] ? "in" : "called through";
  return [`${place} the ${timeline.roles.get(frame.id)} `, frame.name, ""];
}

/** The first variable that the last step gave another value, if there is one. */
function change(timeline: Timeline, at: number): Sentence {
  const before = timeline.steps[at - 1]?.scopes ?? [];
  for (const { id, variables } of timeline.steps[at].scopes) {
    const earlier = before.find((scope) => scope.id === id)?.variables;
    for (const [name, value] of earlier ? variables : []) {
      const [, old] = earlier!.find(([other]) => other === name) ?? [];
      const now = inBrief(value);
      if (old && inBrief(old) === now) continue;
      return ["", name, old ? " is now " : " is ", now, ". "];
    }
  }
  return [""];
}

function join(...sentences: Sentence[]): Sentence {
  return sentences.reduce((whole, [first, ...rest]) => [
    ...whole.slice(0, -1),
    whole.at(-1) + first,
    ...rest,
  ]);
}

/** What a frame is there for, such as `applying` or `wrapper`. */
export function purpose({ id, decorator }: Frame, { roles }: Timeline): string {
  if (!decorator) return roles.get(id) ?? "";
  return decorator.stage === "apply" ? "applying" : "evaluating";
}

/** `evaluated 1st, applied 2nd` */
export function order({ evaluate, apply }: Progress): string {
  const applied = apply ? `, applied ${ordinal(apply)}` : "";
  return `evaluated ${ordinal(evaluate!)}${applied}`;
}

/** What stands before a value's entries, or for all of it if it has none. */
export function heading({ kind, text, closure }: Value): string {
  if (kind !== "function" || /^(class\b|[gs]etter$)/.test(text)) return text;
  return `ƒ ${text || (closure ? `at line ${closure.line}` : "anonymous")}`;
}

/** The brackets around a value's entries, unless it is better without. */
export function brackets({ kind, text, entries, cut }: Value): string[] {
  if (kind === "array") return ["[", "]"];
  const filled = entries?.length || cut;
  if (!filled) return kind === "object" && !text ? ["{", "}"] : [];
  return text ? [" { ", " }"] : ["{ ", " }"];
}

/** A value on one line, with the entries of its entries left out. */
export function inBrief(value: Value, depth = 1): string {
  const [open, close] = brackets(value);
  if (!open || value.kind === "function") return heading(value);
  const entries = depth === 0 ? [] : value.entries!.slice(0, 4)
    .map(([key, inner]) => `${key && `${key}: `}${inBrief(inner, 0)}`);
  if (value.cut || entries.length < value.entries!.length) entries.push("…");
  return `${heading(value)}${open}${entries.join(", ")}${close}`;
}

const SUFFIXES: Record<string, string> = { one: "st", two: "nd", few: "rd" };
const ordinals = new Intl.PluralRules("en", { type: "ordinal" });

function ordinal(n: number): string {
  return `${n}${SUFFIXES[ordinals.select(n)] ?? "th"}`;
}
