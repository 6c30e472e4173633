// The picture of a replacement at each step: a name, the wrappers that a call
// of that name goes through, and the original.

import type { Frame, Step, Value } from "../recording.ts";
import type { Decorating } from "./decorating.ts";
import { identityOf, type Place } from "./places.ts";

export interface Link {
  value: Value;
  /**
   * A `waiting` link has called the next, and a `paused` link awaits or yields.
   * An earlier link has no way to call a `dropped` link.
   */
  state: "running" | "waiting" | "paused" | "new" | "idle" | "dropped";
}

export interface Replacement {
  /** The member or variable that holds the first link, once one does. */
  holder?: string;
  /** The outermost wrapper first, and the original last. */
  links: Link[];
}

/** The first link of a picture, and the member that its `@` is on. */
type Head = [Value, string?];

export class Replacements {
  readonly #steps: Step[];
  readonly #decorating: Decorating;
  /** One for each step. */
  readonly #heads: (Head | undefined)[];

  constructor(steps: Step[], decorating: Decorating) {
    this.#steps = steps;
    this.#decorating = decorating;
    const wrappings = [...decorating.wrappings.values()];
    const byStep = Map.groupBy(wrappings, ({ at }) => at);
    // A patch that a file's top level makes is not the work of a decorator.
    const byMaker = new Map(
      wrappings.filter(({ callee, noun }) => callee || noun)
        .map((wrapping) => [wrapping.frame, wrapping]),
    );
    /** A call that resumes has lost the wrappers under it on the stack. */
    const byFrame = new Map<number, Head | undefined>();
    let head: Head | undefined;
    this.#heads = steps.map(({ event, stack }, at) => {
      const made = byStep.get(at)?.at(-1);
      const coming = stack.flatMap(({ id }) => byMaker.get(id) ?? [])
        .find((wrapping) => wrapping.at > at);
      const running = this.#outermost(stack);
      const stage = stack.find(({ decorator }) => decorator)?.decorator?.stage;
      if (made) head = [made.made, made.target];
      else if (coming && stage !== "evaluate") {
        head = [coming.given, coming.target];
      } else if (!stage) {
        head = byFrame.get(stack.at(-1)?.id ?? -1) ?? running ??
          this.#above(stack, at, head) ?? head;
      }
      if (event === "call" && running) byFrame.set(stack[0].id, head);
      return head;
    });
  }

  at(at: number, places: Place[]): Replacement | undefined {
    const [head, target] = this.#heads[at] ?? [];
    if (!head) return;
    const { stack, scopes } = this.#steps[at];
    const { wrappings } = this.#decorating;
    const called = stack.map((frame) => this.#identityIn(frame));
    const chain = this.#decorating.chain(head);
    const running = called.find((identity) =>
      chain.some((link) => identityOf(link) === identity)
    );
    const stateOf = (identity: string): Link["state"] => {
      if (identity === running) return "running";
      if (called.includes(identity)) return "waiting";
      if (wrappings.get(identity)?.at === at) return "new";
      return scopes.some((s) => s.callee === identity && s.state === "paused")
        ? "paused"
        : "idle";
    };
    const last = chain.findIndex((link) =>
      wrappings.get(identityOf(link))?.drops
    );
    const { frame = Infinity } = wrappings.get(identityOf(head)) ?? {};
    const holder = places.find(({ value, isBorrowed, scope }) =>
      !isBorrowed && value.id === head.id &&
      (scope.id < frame || scope.kind === "file" || scope.state === "running" &&
          !this.#decorating.roleOf(scope))
    );
    return {
      holder: target ?? holder?.path,
      links: chain.map((value, index) => ({
        value,
        state: last >= 0 && index > last
          ? "dropped"
          : stateOf(identityOf(value)),
      })),
    };
  }

  /** The outermost wrapper on the stack that leads to the innermost one. */
  #outermost(stack: Frame[]): Head | undefined {
    const running = stack.flatMap((f) => this.#decorating.wrapperIn(f) ?? []);
    const outer = running.findLast(({ made }) =>
      this.#decorating.chain(made).map(identityOf)
        .includes(identityOf(running[0].made))
    );
    return outer && [outer.made, outer.target];
  }

  /**
   * The latest wrappers over a running original that is not under `head`. A
   * package's wrapper has no frame, so the stack cannot lead to that wrapper.
   */
  #above(stack: Frame[], at: number, head?: Head): Head | undefined {
    const called = stack.find(({ callee }) => callee)?.callee;
    const leadsThere = (value: Value): boolean =>
      this.#decorating.chain(value).some((link) => identityOf(link) === called);
    if (!called || head && leadsThere(head[0])) return;
    const outer = [...this.#decorating.wrappings.values()]
      .findLast((wrapping) => wrapping.at <= at && leadsThere(wrapping.made));
    return outer && [outer.made, outer.target];
  }

  #identityIn(frame: Frame): string | undefined {
    const wrapping = this.#decorating.wrapperIn(frame);
    return wrapping ? identityOf(wrapping.made) : frame.callee;
  }
}
