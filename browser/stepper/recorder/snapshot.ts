// The state of a running program, and the copy of it that goes into a step.

import type { Frame, Scope, Step, Value } from "../recording.ts";
import type { Values } from "./values.ts";

const MAX_FRAMES = 20;
const MAX_SCOPES = 40;

export type Readers = Record<string, () => unknown>;

export interface LiveScope extends Pick<Scope, "id" | "kind" | "name"> {
  parent?: LiveScope;
  frame: LiveFrame;
  readers: Readers;
}

export interface LiveFrame extends Omit<Frame, "scope"> {
  scope: LiveScope;
  /** The frame below, while this one is on the stack. */
  caller?: LiveFrame;
  /** How the call will end, once that is known. */
  outcome?: { event: "return" | "unwind"; line: number; value: unknown };
  over?: boolean;
  /** The `a` of `@a.b`. */
  receiver?: unknown;
}

export interface Program {
  top?: LiveFrame;
  paused: Set<LiveFrame>;
  /** The entry's top level, which stays in view to the end. */
  entry?: LiveScope;
  /** The scopes in which functions were made, by their `id`. */
  captured: Map<number, LiveScope>;
}

/** The stack, the scopes that it sees, and those that their closures keep. */
export function snapshot(
  { top, paused, entry, captured }: Program,
  values: Values,
  result?: Value,
): Pick<Step, "stack" | "deeper" | "scopes"> {
  const frames: LiveFrame[] = [];
  for (let frame = top; frame; frame = frame.caller) frames.push(frame);
  const stack = frames.slice(0, MAX_FRAMES);

  // A map visits what is added while it is being walked.
  const states = new Map<LiveScope, Scope["state"]>();
  const add = (scope: LiveScope | undefined, state: Scope["state"]): void => {
    if (scope && !states.has(scope)) states.set(scope, state);
  };
  const keep = (scope?: LiveScope): void => {
    if (scope?.kind !== "file") add(scope, "kept");
  };
  const keepAll = (value: Value): void => {
    keep(value.closure && captured.get(value.closure.scope));
    value.entries?.forEach(([, inner]) => keepAll(inner));
  };
  const addOpen = (frame: LiveFrame, state: Scope["state"]): void => {
    for (let at: LiveScope | undefined = frame.scope; at; at = at.parent) {
      if (at.frame === frame.scope.frame) add(at, state);
      else if (at.kind === "file") add(at, "running");
    }
  };
  stack.forEach((frame) => addOpen(frame, "running"));
  add(entry, "running");
  [...paused].slice(-MAX_FRAMES).forEach((frame) => addOpen(frame, "paused"));
  if (result) keepAll(result);

  const scopes: Scope[] = [];
  for (const [{ id, kind, name, parent, readers }, state] of states) {
    const variables = read(readers, values);
    keep(parent);
    variables.forEach(([, value]) => keepAll(value));
    const scope = { id, kind, name, parent: parent?.id, state, variables };
    if (scopes.push(scope) === MAX_SCOPES) break;
  }
  return {
    stack: stack.map(({ id, name, file, line, scope, callee, decorator }) => (
      { id, name, file, line, scope: scope.id, callee, decorator }
    )),
    deeper: frames.length - stack.length,
    scopes,
  };
}

function read(readers: Readers, values: Values): Scope["variables"] {
  return Object.entries(readers).flatMap(
    ([name, reader]): Scope["variables"] => {
      try {
        return [[name, values.describe(reader())]];
      } catch {
        // Its declaration has not run yet.
        return [];
      }
    },
  );
}
