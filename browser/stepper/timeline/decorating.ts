// Works out which function stands in for which. For an `@`, the recorder has
// noted that. A decorator that is called by hand is recognised afterwards, by
// the calls that its result makes.

import type { Frame, Product, Step, Value } from "../recording.ts";
import type { Changes } from "./changes.ts";
import { identityOf, isCallable, isProxy } from "./places.ts";

/** The part that a call plays in decorating. */
export type Role = "factory" | "decorator" | "wrapper";

/** `made` stands in for `given`, from the step `at` on. */
export interface Wrapping extends Product {
  given: Value;
  at: number;
  /** If `made` is an object: its methods that call `given`, as closure ids. */
  methods?: Set<string | undefined>;
}

export class Decorating {
  /** By the identity of the wrapper, oldest first. */
  readonly wrappings: Map<string, Wrapping> = new Map();
  /** By the identity of what was made: the last call or `@` to give it back. */
  readonly products: Map<string, Product> = new Map();
  /** The identities of the functions that are called as decorators. */
  readonly decorators: Set<string | undefined> = new Set();
  readonly #roles = new Map<number, Role>();
  /** For each function that is called, the frames that call it. */
  readonly #callers = new Map<string | undefined, Frame[]>();
  /** The first call of each function. */
  readonly #calls: Frame[] = [];
  readonly #proxies: Wrapping[] = [];

  constructor(steps: Step[], changes: Changes[]) {
    steps.forEach((step) => this.#survey(step));
    steps.forEach((step, at) => {
      for (const product of step.products) this.#addProduct(product, at);
      this.#addAssignments(step, changes[at], at);
    });
  }

  roleOf(frame: Pick<Frame, "id" | "callee" | "self">): Role | undefined {
    return this.#roles.get(frame.id) ??
      (this.wrapperIn(frame) ? "wrapper" : undefined);
  }

  /** The wrapper whose call this frame is. */
  wrapperIn(
    { callee, self }: Pick<Frame, "callee" | "self">,
  ): Wrapping | undefined {
    if (!callee) return;
    const isHandler = ({ made }: Wrapping): boolean => {
      const handler = isProxy(made) ? made.entries![1]?.[1] : undefined;
      return !!handler && (handler.id === self ||
        handler.entries!.some(([, trap]) => trap.closure?.id === callee));
    };
    const object = this.wrappings.get(`#${self}`);
    return this.wrappings.get(callee) ??
      (object?.methods?.has(callee) ? object : this.#proxies.find(isHandler));
  }

  /** `outermost`, and each function under it down to the original. */
  chain(outermost: Value): Value[] {
    const links = new Map<string, Value>();
    let link: Value | undefined = outermost;
    while (link && !links.has(identityOf(link))) {
      links.set(identityOf(link), link);
      link = this.wrappings.get(identityOf(link))?.given;
    }
    return [...links.values()];
  }

  #survey({ event, stack: [frame, caller], products }: Step): void {
    for (const { made, given, noun, callee } of products) {
      if (noun === "decorator") this.decorators.add(identityOf(made));
      if (given && isCallable(made)) this.decorators.add(callee);
    }
    this.decorators.delete(undefined);
    if (event !== "call" || !caller) return;
    if (!this.#callers.has(frame.callee)) {
      this.#callers.set(frame.callee, []);
      this.#calls.push(frame);
    }
    this.#callers.get(frame.callee)!.push(caller);
    if (caller.decorator?.stage !== "apply") return;
    this.#roles.set(frame.id, "decorator");
    this.decorators.add(frame.callee);
  }

  #addProduct(product: Product, at: number): void {
    const { made, given, noun, frame } = product;
    this.products.set(identityOf(made), product);
    if (!noun && this.decorators.has(identityOf(made))) {
      this.#roles.set(frame, "factory");
      return;
    }
    if (!given) return;
    // The recorder misses some references, such as those through `this`, so a
    // recorded call overrides `drops`.
    const drops = product.drops && !this.#leadsTo(made, given);
    const wrapping: Wrapping = { ...product, given, at, drops };
    if (!isCallable(made)) {
      // An instance that merely keeps a function does not stand in for it.
      const callers = this.#callersOf(given).filter((f) => f.self === made.id);
      if (callers.length === 0) return;
      wrapping.methods = new Set(callers.map(({ callee }) => callee));
    }
    if (!noun) this.#roles.set(frame, "decorator");
    this.#add(wrapping);
  }

  /** A function that is assigned over another and calls it is a wrapper too. */
  #addAssignments({ stack }: Step, changes: Changes, at: number): void {
    for (const { kind, path, value: made, old } of changes.values()) {
      if (kind !== "assigned" || !isCallable(made)) continue;
      if (this.wrappings.has(identityOf(made))) continue;
      const given = old ?? this.#methodUnder(made, path);
      if (!given || !this.#leadsTo(made, given)) continue;
      const { id, name, line, callee, decorator } =
        stack.find(({ decorator }) => decorator) ?? stack[0];
      const by = callee || decorator ? name : `line ${line}`;
      this.#add({ frame: id, by, callee, made, given, at });
    }
  }

  /** A class lists a method only once it is replaced, so there is no old value. */
  #methodUnder(made: Value, path: string): Value | undefined {
    if (isProxy(made)) return made.entries![0]?.[1];
    const key = path.slice(path.lastIndexOf("."));
    return this.#calls.filter(({ name }) => name.endsWith(key))
      .map(({ callee, name, file, line, scope }): Value => ({
        kind: "function",
        text: name,
        closure: { id: callee!, name, file, line, scope },
      }))
      .find((method) => this.#leadsTo(made, method));
  }

  #leadsTo(made: Value, given: Value): boolean {
    if (isProxy(made)) return made.entries![0]?.[1].id === given.id;
    return !!made.closure && identityOf(made) !== identityOf(given) &&
      this.#callersOf(given).some(({ callee }) => callee === made.closure!.id);
  }

  #callersOf({ closure }: Value): Frame[] {
    return closure && this.#callers.get(closure.id) || [];
  }

  /**
   * Several calls may hand one wrapper back in turn, and the last is the one
   * that the reader wrote. If that call has stacked other decorators, though,
   * each wrapper keeps the name of its own.
   */
  #add(wrapping: Wrapping): void {
    const identity = identityOf(wrapping.made);
    const known = this.wrappings.get(identity);
    if (!known) {
      this.wrappings.set(identity, wrapping);
      if (isProxy(wrapping.made)) this.#proxies.push(wrapping);
    } else if (identityOf(known.given) === identityOf(wrapping.given)) {
      // A callback of `reduce` has no name, and no factory to be named after.
      if (!wrapping.by && !this.products.has(wrapping.callee!)) return;
      Object.assign(known, { callee: undefined, ...wrapping, at: known.at });
    } else known.target = wrapping.target;
  }
}
