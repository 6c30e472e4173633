// The sentences that say what has just happened at a step.

import { MAX_STEPS, type Statement, type Step } from "../recording.ts";
import type { Timeline } from "../timeline.ts";
import { identityOf } from "../timeline/places.ts";
import { declarations, effects } from "./effects.ts";
import { join, say, type Sentence } from "./sentence.ts";
import { inBrief } from "./values.ts";

export function narrate(timeline: Timeline, at: number): Sentence {
  const { statement } = timeline.steps[at];
  if (at === timeline.steps.length - 1) return ending(timeline);
  const declared = statement?.kind === "declare"
    ? statement.text.split(", ")
    : [];
  const changed = effects(timeline, at, declared);
  const isPlain = ["assign", "call", "expression"].includes(statement?.kind!);
  if (isPlain && changed.join("")) return changed;
  return join([
    changed,
    declared[0] ? declarations(timeline, at, declared) : event(timeline, at),
  ]);
}

function ending({ isCut, recording }: Timeline): Sentence {
  const { ending: { summary }, difference } = recording;
  const limit = MAX_STEPS.toLocaleString("en");
  return join([
    isCut && !summary.includes(limit)
      ? [`The program ran on after the ${limit} steps that a recording holds.`]
      : [],
    [summary],
    difference ? say`Run gives another result.` : [],
  ]);
}

function event(timeline: Timeline, at: number): Sentence {
  const step = timeline.steps[at];
  const { value, stack: [frame] } = step;
  const { line, decorator, form } = frame;
  const name = timeline.names.ofCall(frame);
  const shown = value ? inBrief(value, timeline) : "";
  switch (step.event) {
    case "start":
      return say`${name} is ready to run, from line ${line}.`;
    case "statement":
      return statement(timeline, step, step.statement!, shown);
    case "turn":
      return turn(timeline, step);
    case "call":
      return call(timeline, step, name);
    case "return":
      return join([result(timeline, step, name, shown), fate(timeline, at)]);
    case "throw":
      return say`Line ${line} throws ${shown}.`;
    case "uncaught":
      return say`Nothing catches ${shown}, so line ${line} ends the program.`;
    case "unwind":
      return form === "async"
        ? say`${shown} ends the call of ${name}, and rejects its promise.`
        : say`${name} does not return: ${shown} ends the call.`;
    case "await":
      return say`${name} awaits ${shown}, and leaves the stack for now.`;
    case "yield":
      return say`${name} yields ${shown}, and is paused.`;
    case "delegate":
      return say`${name} will yield each value of ${shown} in turn.`;
    case "pass":
      return say`${name} passes on ${shown}, and is paused.`;
    case "resume":
      return say`${name} carries on with ${shown}.`;
    case "evaluate":
      return say`${name} is evaluated, to get the decorator for ${
        decorator!.target
      }.`;
    case "apply":
      return say`${name} is applied to ${shown || decorator!.target}.`;
    case "applied":
      return applied(timeline, step, shown);
    case "end":
      return say`${name} has run to its end, but has left work for later.`;
  }
}

function statement(
  timeline: Timeline,
  step: Step,
  { kind, text }: Statement,
  shown: string,
): Sentence {
  const { line } = step.stack[0];
  const quoted = (otherwise: Sentence): Sentence =>
    text ? say`${text}` : otherwise;
  switch (kind) {
    case "declare":
      return say`Line ${line} declares no variable.`;
    case "class":
      return say`The class ${quoted([])} is defined.`;
    case "assign":
      return say`${shown} is assigned to ${quoted(say`a property`)}.`;
    case "call":
      return shown === "undefined"
        ? say`${quoted(say`The call`)} has finished, with no result.`
        : say`${
          quoted(say`The call`)
        } gives ${shown}, and that result is not used.`;
    case "expression":
      return say`${quoted(say`Line ${line}`)} has run.`;
    case "if":
      return isFalsy(shown)
        ? say`${
          quoted(say`The condition`)
        } is ${shown}, so the ${"if"} branch is skipped.`
        : say`${
          quoted(say`The condition`)
        } is ${shown}, so the ${"if"} branch runs.`;
    case "switch":
      return say`The ${"switch"} looks for the case of ${shown}.`;
    case "loop":
      return say`The loop is over.`;
    case "break":
      return say`${"break"} skips the rest of its loop or block.`;
    case "continue":
      return say`${"continue"} skips the rest of this turn.`;
    case "catch": {
      const [caught] = ownParameters(timeline, step, `${line}`);
      return say`The ${"catch"} block takes ${caught ?? say`the error`}.`;
    }
  }
}

function isFalsy(shown: string): boolean {
  return /^(false|undefined|null|NaN|-?0n?|"")$/.test(shown);
}

/** `a = 1` for each parameter, if the step's scope is the one named. */
function ownParameters(
  timeline: Timeline,
  { scopes, stack: [frame] }: Step,
  scopeName: string,
): string[] {
  const { name, variables = [], parameters } =
    scopes.find(({ id }) => id === frame.scope) ?? {};
  return variables
    .filter(([variable]) =>
      name === scopeName && parameters!.includes(variable)
    )
    .map(([variable, value]) => `${variable} = ${inBrief(value, timeline, 2)}`);
}

function list(items: string[]): Sentence {
  const shown = items.slice(0, 3).map((item) => say`${item}`);
  return join(items.length > 3 ? [...shown, ["…"]] : shown, ", ");
}

function turn(timeline: Timeline, step: Step): Sentence {
  const own = ownParameters(timeline, step, `${step.stack[0].line}`);
  return own.length > 0
    ? say`The loop begins a turn, in a new scope with ${list(own)}.`
    : say`The loop begins a turn.`;
}

function call(timeline: Timeline, step: Step, name: string): Sentence {
  const [frame] = step.stack;
  const { scopes } = timeline;
  const given = ownParameters(timeline, step, frame.name);
  const verb = frame.form === "generator" ? say`starts` : say`is called`;
  const parent = scopes.chain(frame.scope)[0]?.parent;
  const home = scopes.numbers.get(scopes.numbered(parent) ?? -1);
  return join([
    given.length > 0
      ? say`${name} ${verb} with ${list(given)}.`
      : say`${name} ${verb}.`,
    home ? say`It can use scope ${home}, where it was made.` : [],
  ]);
}

function result(
  timeline: Timeline,
  { value, products, stack: [frame] }: Step,
  name: string,
  shown: string,
): Sentence {
  switch (frame.form) {
    case "new":
      // A subclass's constructor has yet to finish the object.
      return !frame.name || value!.text === frame.name
        ? say`${name} has made ${shown}.`
        : say`The constructor of ${frame.name} finishes with ${shown}.`;
    case "setter":
      return say`${name} has finished.`;
    case "generator":
      return say`${name} has finished, and yields no more.`;
    case "async":
      return say`${name} returns ${shown}, which resolves its promise.`;
  }
  const isNew = products.some((product) => product.frame === frame.id) &&
    value!.kind === "function";
  return isNew && (timeline.decorating.roleOf(frame) ?? "wrapper") === "wrapper"
    ? say`${name} returns a new function, ${shown}.`
    : say`${name} returns ${shown}.`;
}

function fate(timeline: Timeline, at: number): Sentence {
  const [{ id }] = timeline.steps[at].stack;
  const isKept = timeline.scopes.at(at + 1)
    .some((scope) => scope.id === id && scope.state === "kept");
  return isKept ? say`Its scope lives on in a closure.` : [];
}

function applied(
  timeline: Timeline,
  { products, stack: [frame] }: Step,
  shown: string,
): Sentence {
  const { text, target } = frame.decorator!;
  const own = products.filter((product) => product.frame === frame.id);
  if (own.length === 0) {
    return shown === "undefined"
      ? say`${text} returns nothing.`
      : say`${text} returns ${shown}.`;
  }
  return join(own.map(({ made, given, noun }) => {
    const fn = inBrief(made, timeline, 0);
    if (noun === "initializer") {
      return say`${fn} will give ${target} its first value.`;
    }
    if (!given) return say`${text} gives ${target} ${fn}.`;
    const { drops } = timeline.decorating.wrappings.get(identityOf(made)) ?? {};
    return say`${fn} takes the place of ${inBrief(given, timeline, 0)}${
      drops ? say`, and never calls it` : []
    }.`;
  }));
}
