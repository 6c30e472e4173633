// A recorded program, and what the view would show of it, as text.

import { Timeline } from "../../browser/stepper/timeline.ts";
import { situate } from "../../browser/stepper/wording/labels.ts";
import { narrate } from "../../browser/stepper/wording/narration.ts";
import { inBrief } from "../../browser/stepper/wording/values.ts";
import { type Options, record } from "./support.ts";

const MARKS = {
  running: " ▶",
  waiting: " ▷",
  paused: " (paused)",
  new: " (new)",
  idle: "",
  dropped: " (dropped)",
};

export async function follow(source, options?: Options) {
  const recording = await record(source, options);
  const timeline = new Timeline(recording);
  const { steps, scopes, names } = timeline;
  const sentences = steps.map((_, at) => narrate(timeline, at).join(""));
  /** A step by its index, from the end if negative, or by what it says. */
  const at = (step) => {
    if (typeof step === "number") return step < 0 ? steps.length + step : step;
    const index = sentences.findIndex((text) => text.includes(step));
    if (index < 0) {
      throw new Error(`"${step}" is not in ${sentences.join("\n")}`);
    }
    return index;
  };
  const picture = (step) => {
    const { holder, links = [] } = timeline.replacementAt(at(step)) ?? {};
    return [
      ...holder ? [holder] : [],
      ...links.map(({ value, state }) =>
        inBrief(value, timeline, 0).replace("ƒ ", "") + MARKS[state]
      ),
    ].join(" → ");
  };
  return {
    recording,
    timeline,
    sentences,
    at,
    picture,
    /** Each step as "event value: stack". */
    steps: steps.map(({ event, value, stack }) =>
      `${event}${value ? ` ${inBrief(value, timeline)}` : ""}: ${
        stack.map((frame) => `${names.ofCall(frame)} ${frame.line}`).join(" < ")
      }`.trim()
    ),
    /** The boxes at a step, with the numbers that arrows join. */
    boxes: (step) =>
      scopes.at(at(step)).map((scope) => {
        const held = scope.variables.map(([key, value]) =>
          `${key} = ${shown(value, timeline)}`
        );
        const number = scopes.numbers.get(scope.id);
        return `${number ? `#${number} ` : ""}${
          names.ofCall(scope)
        } ${scope.state}: ${held.join(", ")}`.trim();
      }),
    /** The picture, each time that it changes. */
    pictures: changesOnly(steps.map((_, at) => picture(at))).filter(Boolean),
    /** What is said of the phase, each time that changes. */
    phases: changesOnly(
      timeline.phases.map((phase, at) =>
        phase ? `${phase}: ${situate(timeline, at).join("")}` : "none"
      ),
    ),
  };
}

function changesOnly(texts) {
  return texts.filter((text, index) => text !== texts[index - 1]);
}

function shown(value, timeline) {
  const { scopes } = timeline;
  const number = scopes.numbers.get(scopes.numbered(value.closure?.scope));
  if (number) return `→ #${number}`;
  const inner = value.entries?.filter(([, entry]) => entry.closure) ?? [];
  return inner.length > 0
    ? `{ ${
      inner.map(([k, v]) => `${k && `${k} `}${shown(v, timeline)}`).join(", ")
    } }`
    : inBrief(value, timeline);
}
