// The stack and the scopes of a program while it runs.

import {
  CHECK_RUNNER,
  isHelper,
  servesHelpers,
  TRIAL_RUNNER,
} from "../helpers.ts";
import type { Frame, Scope } from "../recording.ts";
import type { MemberSite } from "./functions.ts";

export type Readers = Record<string, () => unknown>;

/** Where a function stands in its file, and its name there. */
export interface Site {
  name: string;
  line: number;
  offset: number;
}

export interface LiveScope
  extends Pick<Scope, "id" | "kind" | "name" | "parameters"> {
  parent?: LiveScope;
  frame: LiveFrame;
  readers: Readers;
}

export interface LiveFrame extends Omit<Frame, "scope"> {
  scope: LiveScope;
  /** The frame below, while this one is on the stack. */
  caller?: LiveFrame;
  /** The generator whose `yield*` passes on this generator's values. */
  delegator?: LiveFrame;
  /** How the call will end, once that is known. */
  outcome?: { event: "return" | "unwind"; line: number; value: unknown };
  over?: boolean;
  /** Reads the object that a constructor is setting up. */
  instance?: () => unknown;
  /** The first function among the call's arguments. */
  given?: object;
  isWrapper?: boolean;
  /** Whether this is a wrapper's call, or a wrapper led to it. */
  atCallTime?: boolean;
  /** The `a` of `@a.b`. */
  receiver?: unknown;
  originals?: MemberSite[];
}

export function closureId(scope: LiveScope, { offset }: Site): string {
  return `${scope.id}:${offset}`;
}

export class Program {
  top?: LiveFrame;
  readonly paused: Set<LiveFrame> = new Set();
  /** The generator whose `yield*` is about to run another generator. */
  delegating?: LiveFrame;
  /** The entry's top level, which stays in view to the end. */
  entry?: LiveScope;
  /** The scopes in which functions were made, by their `id`. */
  readonly captured: Map<number, LiveScope> = new Map();
  /** Whether an exercise's checks have begun. */
  checking = false;
  #trial?: LiveFrame;
  readonly #showsHelpers: boolean;
  #ids = 0;

  constructor(showsHelpers: boolean) {
    this.#showsHelpers = showsHelpers;
  }

  /**
   * Whether `TRIAL_RUNNER` is rerunning checks. Its steps are not recorded, as
   * they would look like those of the failed check.
   */
  get isOnTrial(): boolean {
    return !!this.#trial && !this.#trial.over;
  }

  /** Scopes and frames share one sequence, so their ids tell their order. */
  newId(): number {
    return this.#ids++;
  }

  /** A scope with a frame of its own, which is not yet on the stack. */
  begin(
    kind: Scope["kind"],
    name: string,
    file: string,
    line: number,
  ): LiveScope {
    const id = this.newId();
    const hidden = !this.#showsHelpers && (isHelper(file) ||
      servesHelpers(file) && (kind === "file" || !!this.top?.hidden));
    const scope = { id, kind, name, readers: {} } as LiveScope;
    scope.parameters = [];
    scope.frame = { id, name, file, line, scope, hidden };
    if (name === CHECK_RUNNER && isHelper(file)) this.checking = true;
    if (name === TRIAL_RUNNER && hidden) this.#trial = scope.frame;
    return scope;
  }

  /**
   * Makes a frame the top of the stack. That also corrects the stack after an
   * event that has no hook, such as an `await` that throws.
   */
  raise(frame: LiveFrame): void {
    if (frame.form === "generator" && this.delegating !== frame) {
      frame.delegator ??= this.delegating;
    }
    this.delegating = undefined;
    let below = this.top;
    while (below && below !== frame) below = below.caller;
    if (!below && frame.delegator) this.raise(frame.delegator);
    if (!below) frame.caller = this.top;
    this.top = frame;
  }

  pop(frame: LiveFrame): void {
    this.raise(frame);
    this.top = frame.caller;
  }
}
