// Notes the functions that calls and decorators make and give back. From these
// notes the timeline works out which function stands in for which.

import { isHarness } from "../helpers.ts";
import type { Product } from "../recording.ts";
import type { Functions, Slot } from "./functions.ts";
import type { LiveFrame, LiveScope } from "./program.ts";
import { attempt, dataOf, isObject } from "./reflection.ts";
import type { Values } from "./values.ts";

/** Hidden helpers may make any number of products between two steps. */
const MAX_PENDING = 100;
const SLOTS: Slot[] = ["value", "get", "set"];

/** What an `@` was given, as it was before the decorator ran. */
export interface Given {
  /** The function that the `@` may replace, if there is exactly one. */
  subject: [unknown] | [];
  functions: Partial<Record<Slot, unknown>>;
  /** Says how the decorator's result is read. */
  kind: "function" | "accessor" | "field" | "descriptor" | "other";
  descriptor?: unknown;
  /** The second argument, which holds no reference to the `functions`. */
  context?: unknown;
}

export class Products {
  readonly #functions: Functions;
  readonly #values: Values;
  /** The closures that were made for a function that their maker was given. */
  readonly #wrappers = new Set<string | undefined>();
  /** For each object whose constructor was given a function, that frame. */
  readonly #instances = new WeakMap<object, number>();
  readonly #pending: Product[] = [];

  constructor(functions: Functions, values: Values) {
    this.#functions = functions;
    this.#values = values;
  }

  /** The products since the last call of this method. */
  take(): Product[] {
    return this.#pending.splice(0).slice(-MAX_PENDING);
  }

  called(scope: LiveScope, caller?: LiveFrame): void {
    const { frame, readers, parameters, parent } = scope;
    const values = this.#values;
    const led = (caller ?? parent!.frame).atCallTime;
    frame.isWrapper = this.#wrappers.has(frame.callee);
    frame.atCallTime = led || frame.isWrapper;
    // A wrapper may hand a callback to a helper that returns a function, as a
    // timer does, and that helper is no decorator.
    if (!led) {
      frame.given = parameters.map((name) => readers[name]())
        .find((value) => typeof value === "function");
    }
    const self = !frame.instance && readers.this?.();
    if (isObject(self)) frame.self = values.idOf(self);
  }

  /** Gives the result of the call, which for a constructor is the instance. */
  returned(frame: LiveFrame, returned: unknown): unknown {
    const { id, name, callee, given, instance, form } = frame;
    const made = instance && !isObject(returned) ? attempt(instance) : returned;
    const isProduct = instance
      ? given && made !== returned
      : !form && this.#isNew(made, frame, given);
    // The harness wraps its own checks, which is no concern of the reader's.
    if (isProduct && !isHarness(frame.file)) {
      if (instance) this.#instances.set(made as object, id);
      const by = this.#functions.publicName(callee!) ?? name;
      this.#add({ frame: id, by, callee }, made, given);
    }
    return made;
  }

  evaluated(frame: LiveFrame, decorator: unknown): void {
    if (!this.#isNew(decorator, frame)) return;
    const { id, name: by } = frame;
    this.#add({ frame: id, by, noun: "decorator" }, decorator);
  }

  applying(frame: LiveFrame, args: unknown[], isLegacy: boolean): Given {
    const given = isLegacy ? this.#legacy(args) : this.#standard(args);
    for (const site of frame.originals!) {
      const slot = given.kind === "accessor" ? site.slot : "value";
      const original = given.functions[slot];
      if (site.key) this.#functions.addMemberOf(original!, frame.scope, site);
      else this.#functions.addMember(original, frame.scope, site);
    }
    const all = Object.values(given.functions).filter(Boolean);
    const subject: Given["subject"] = all.length === 1 ? [all[0]] : [];
    return { ...given, subject, context: args[1] };
  }

  applied(frame: LiveFrame, given: Given, result: unknown): void {
    const { kind, functions, descriptor, context } = given;
    const { text: by, target } = frame.decorator!;
    const add = (noun: Product["noun"], made: unknown, old?: unknown): void => {
      if (typeof made !== "function" || made === old) return;
      this.#add({ frame: frame.id, by, noun, target }, made, old, context);
    };
    if (kind === "function") add("wrapper", result, functions.value);
    if (kind === "field") add("initializer", result);
    if (kind !== "accessor" && kind !== "descriptor") return;
    const now = this.#slots(result || descriptor);
    add("wrapper", now.value, functions.value);
    add("getter", now.get, functions.get);
    const { closures, foreignGetters } = this.#values;
    const getter = now.get as object | undefined;
    if (getter && getter !== functions.get && !closures.has(getter)) {
      foreignGetters.add(getter);
    }
    add("setter", now.set, functions.set);
    if (kind === "accessor") add("initializer", this.#part(result, "init"));
  }

  #standard([value, context]: unknown[]): Omit<Given, "subject"> {
    const kind = this.#part(context, "kind");
    if (kind === "accessor") return { kind, functions: this.#slots(value) };
    if (kind === "field") return { kind, functions: {} };
    return { kind: "function", functions: { value } };
  }

  #legacy(args: unknown[]): Omit<Given, "subject"> {
    const [value, , descriptor] = args;
    if (args.length === 1) return { kind: "function", functions: { value } };
    if (typeof descriptor === "number") return { kind: "other", functions: {} };
    const functions = this.#slots(descriptor);
    return { kind: "descriptor", functions, descriptor };
  }

  #slots(descriptor: unknown): Given["functions"] {
    return Object.fromEntries(
      SLOTS.map((slot) => [slot, this.#part(descriptor, slot)])
        .filter(([, fn]) => typeof fn === "function"),
    );
  }

  #part(owner: unknown, key: string): unknown {
    return isObject(owner) && !this.#values.targetOf(owner)
      ? dataOf(owner, key)
      : undefined;
  }

  /** Whether it was made during the frame, or is a Proxy of `given`. */
  #isNew(made: unknown, { id }: LiveFrame, given?: object): boolean {
    if (typeof made !== "function") {
      return !!given && this.#instances.get(made as object)! > id;
    }
    const closure = this.#values.closures.get(made);
    // Scopes are numbered in order, so a later scope began during the frame.
    return closure
      ? closure.scope >= id
      : !!given && this.#values.targetOf(made) === given;
  }

  #add(
    note: Omit<Product, "made">,
    fn: unknown,
    given?: unknown,
    context?: unknown,
  ): void {
    const made = this.#values.describe(fn);
    if (given && made.closure) this.#wrappers.add(made.closure.id);
    this.#pending.push({
      ...note,
      made,
      given: given ? this.#values.describe(given) : undefined,
      drops: !!given && !this.#functions.mayReach(fn, given, context),
    });
  }
}
