// What instrumented code calls as it runs. A method that is given a value of
// the program's gives it back, so that it can stand in any expression.

import { Functions, type MemberSite } from "./recorder/functions.ts";
import {
  closureId,
  type LiveFrame,
  type LiveScope,
  Program,
  type Readers,
  type Site,
} from "./recorder/program.ts";
import { Products } from "./recorder/products.ts";
import { dataOf, isObject } from "./recorder/reflection.ts";
import { type Host, Tape } from "./recorder/tape.ts";
import { type FieldReader, Values } from "./recorder/values.ts";
import {
  baseName,
  type Decorator,
  type Frame,
  RECORDER,
  type Scope,
  type Statement,
} from "./recording.ts";

const QUOTED_HOOK = new RegExp(`${RECORDER}\\.\\w+(\\(\\.{3}\\))?`, "g");

const { apply } = Reflect;
const { defineProperty } = Object;

/** Call it before the first instrumented file runs. */
export function installRecorder(host: Host): Recorder {
  const value = new Recorder(host);
  defineProperty(globalThis, RECORDER, { value, configurable: true });
  return value;
}

export class Recorder {
  readonly #entry: string;
  readonly #values = new Values();
  readonly #program: Program;
  readonly #functions: Functions;
  readonly #products: Products;
  readonly #tape: Tape;

  constructor(host: Host) {
    this.#entry = host.entry;
    this.#program = new Program(!!host.showsHelpers);
    this.#functions = new Functions(this.#program, this.#values);
    this.#products = new Products(this.#functions, this.#values);
    this.#tape = new Tape(host, this.#program, this.#values, this.#products);
    this.#values.watchProxies();
  }

  /** For the host to call when an error that nothing catches ends the run. */
  crashed(error: unknown): void {
    const { top } = this.#program;
    this.#restoreMessage(error);
    if (top) this.#tape.tell("uncaught", top, [error]);
  }

  file(file: string, readers: Readers): LiveScope {
    const scope = this.#program.begin("file", baseName(file), file, 1);
    scope.readers = readers;
    if (file === this.#entry) this.#program.entry = scope;
    return scope;
  }

  start(scope: LiveScope, line: number): void {
    if (scope === this.#program.entry) this.#tape.step("start", scope, line);
  }

  end(scope: LiveScope): void {
    if (scope === this.#program.entry) this.#tape.step("end", scope);
    this.#program.pop(scope.frame);
  }

  block(
    parent: LiveScope,
    kind: Scope["kind"],
    line: number,
    readers: Readers,
    parameters: string[],
  ): LiveScope {
    // The only block with a parameter is a `catch` block.
    const caught = kind === "block" && parameters[0];
    if (caught) this.#restoreMessage(readers[caught]());
    const [id, { frame }] = [this.#program.newId(), parent];
    return { id, kind, name: `${line}`, parent, frame, readers, parameters };
  }

  /** A statement begins. That is no step, but its calls are made from here. */
  reach(scope: LiveScope, line: number): void {
    this.#tape.move(scope, line);
  }

  did(
    scope: LiveScope,
    line: number,
    statement: Statement,
    ...value: [unknown] | []
  ): unknown {
    this.#tape.step("statement", scope, line, value, statement);
    return value[0];
  }

  turn(scope: LiveScope, line: number): void {
    this.#tape.step("turn", scope, line);
  }

  /** `name` is the one that the function would have had without this call. */
  made<Fn extends object>(fn: Fn, scope: LiveScope, site: Site, name = ""): Fn {
    if (name) defineProperty(fn, "name", { value: name });
    this.#tape.record(() => this.#functions.add(fn, scope, site));
    return fn;
  }

  methods(owner: object, scope: LiveScope, members: MemberSite[]): object {
    this.#tape.record(() => this.#functions.addMethods(owner, scope, members));
    return owner;
  }

  class(
    type: object,
    scope: LiveScope,
    site: Site,
    members: MemberSite[],
    fields: Record<string, FieldReader>,
  ): void {
    this.#tape.record(() => {
      this.#functions.addClass(type, scope, site, members);
      this.#values.fields.push(...Object.entries(fields));
    });
  }

  call(parent: LiveScope, site: Site, form?: Frame["form"]): LiveScope {
    const { file } = parent.frame;
    const scope = this.#program.begin("call", site.name, file, site.line);
    scope.parent = parent;
    scope.frame.callee = closureId(parent, site);
    scope.frame.form = form;
    return scope;
  }

  /** `instance` reads `this`, if the function is called as a constructor. */
  enter(
    scope: LiveScope,
    readers: Readers,
    parameters: string[],
    instance?: () => unknown,
  ): void {
    const { frame } = scope;
    scope.readers = readers;
    scope.parameters = parameters;
    frame.instance = instance;
    if (instance) frame.form = "new";
    this.#tape.record(() => this.#products.called(scope, this.#program.top));
    this.#tape.step("call", scope);
  }

  returns(scope: LiveScope, line: number, value?: unknown): unknown {
    scope.frame.outcome = { event: "return", line, value };
    return value;
  }

  throws(scope: LiveScope, line: number, error: unknown): unknown {
    this.#tape.step("throw", scope, line, [error]);
    return error;
  }

  fails({ frame }: LiveScope, error: unknown): unknown {
    this.#restoreMessage(error);
    frame.outcome = { event: "unwind", line: frame.line, value: error };
    return error;
  }

  leave(scope: LiveScope, lastLine: number): void {
    const { frame } = scope;
    const { event = "return", line = lastLine } = frame.outcome ?? {};
    let value = frame.outcome?.value;
    if (event === "return") {
      this.#tape.record(() => value = this.#products.returned(frame, value));
    }
    this.#tape.step(event, scope, line, [value]);
    for (let at: LiveFrame | undefined = frame; at; at = at.delegator) {
      this.#program.pop(at);
    }
    frame.over = true;
  }

  pause(
    scope: LiveScope,
    line: number,
    event: "await" | "yield" | "delegate",
    value: unknown,
  ): unknown {
    const [tape, program] = [this.#tape, this.#program];
    tape.step(event, scope, line, [value]);
    for (let at: LiveFrame | undefined = scope.frame; at; at = at.delegator) {
      const frame = at;
      if (event === "yield" && frame !== scope.frame) {
        tape.tell("pass", frame, [value]);
      }
      program.pop(frame);
      tape.record(() => program.paused.add(frame));
    }
    const delegates = event === "delegate" &&
      tape.record(() => this.#values.runsGenerator(value));
    if (delegates) program.delegating = scope.frame;
    return value;
  }

  resume(scope: LiveScope, line: number, value: unknown): unknown {
    this.#tape.step("resume", scope, line, [value]);
    return value;
  }

  /**
   * Begins the evaluation of the expression after an `@`. The standard `@` that
   * is applied first has `originals`: the sites of the functions it is given.
   */
  evaluate(
    scope: LiveScope,
    line: number,
    decorator: Decorator,
    originals: MemberSite[],
  ): LiveFrame {
    const frame: LiveFrame = {
      id: this.#program.newId(),
      name: decorator.text,
      file: scope.frame.file,
      line,
      scope,
      hidden: scope.frame.hidden,
      decorator: { ...decorator, stage: "evaluate" },
      originals,
    };
    this.#tape.tell("evaluate", frame);
    return frame;
  }

  receiver(value: unknown): unknown {
    const { top } = this.#program;
    if (top) top.receiver = value;
    return value;
  }

  /**
   * Ends what `evaluate` began, and returns a recording wrapper of the
   * decorator. Only the compiler's emitted code sees that wrapper.
   */
  decorator(frame: LiveFrame, decorator: unknown, isLegacy: boolean): unknown {
    const [tape, products] = [this.#tape, this.#products];
    this.#program.pop(frame);
    if (typeof decorator !== "function") return decorator;
    tape.record(() => products.evaluated(frame, decorator));
    return (...args: unknown[]): unknown => {
      frame.decorator = { ...frame.decorator!, stage: "apply" };
      const given = tape.record(() => products.applying(frame, args, isLegacy));
      tape.tell("apply", frame, given?.subject);
      try {
        const result = apply(decorator, frame.receiver, args);
        tape.record(() => products.applied(frame, given!, result));
        tape.tell("applied", frame, [result]);
        return result;
      } finally {
        this.#program.pop(frame);
      }
    };
  }

  /**
   * Removes the instrumentation from an error's message, as in
   * `__unwrapped.resume(...).json is not a function`.
   */
  #restoreMessage(error: unknown): void {
    if (!isObject(error) || this.#values.targetOf(error)) return;
    const message = dataOf(error, "message");
    if (typeof message !== "string" || !message.includes(RECORDER)) return;
    const value = message.replace(QUOTED_HOOK, "(intermediate value)");
    Reflect.defineProperty(error, "message", { value });
  }
}
