// Ties each function of the program to the place and the scope that made it.

import { isHelper } from "../helpers.ts";
import {
  closureId,
  type LiveScope,
  type Program,
  type Site,
} from "./program.ts";
import { attempt, dataOf, isObject } from "./reflection.ts";
import type { Values } from "./values.ts";

/** The part of a property's descriptor that holds a function. */
export type Slot = "value" | "get" | "set";

export interface MemberSite extends Site {
  key: string;
  slot: Slot;
  isStatic?: boolean;
}

const MAX_SEARCH = 100;
/** A word, unless it is a quoted key or follows the dot of a property access. */
const VARIABLE_NAME = /(?<![\p{ID_Continue}$"]|[^.]\.)[\p{ID_Continue}$]+/gu;

const { getOwnPropertyDescriptor } = Object;
const { toString } = Function.prototype;

export class Functions {
  readonly #program: Program;
  readonly #values: Values;
  readonly #byClosure = new Map<string, object>();

  constructor(program: Program, values: Values) {
    this.#program = program;
    this.#values = values;
  }

  add(fn: unknown, scope: LiveScope, site: Site): void {
    const { closures } = this.#values;
    if (typeof fn !== "function" || closures.has(fn)) return;
    const id = closureId(scope, site);
    const { name, line } = site;
    const { file } = scope.frame;
    closures.set(fn, { id, name, file, line, scope: scope.id });
    this.#byClosure.set(id, fn);
    this.#program.captured.set(scope.id, scope);
  }

  addMethods(owner: object, scope: LiveScope, members: MemberSite[]): void {
    for (const site of members) {
      const descriptor = getOwnPropertyDescriptor(owner, site.key);
      this.add(descriptor?.[site.slot], scope, site);
    }
  }

  /** If a standard `@` has replaced the class, it added the original first. */
  addClass(
    current: object,
    scope: LiveScope,
    site: Site,
    members: MemberSite[],
  ): void {
    const type = this.#byClosure.get(closureId(scope, site)) ?? current;
    this.add(type, scope, site);
    for (const member of members) this.addMemberOf(type, scope, member);
  }

  /**
   * Skips a method that was already added, since a decorator may have replaced
   * it.
   */
  addMemberOf(type: object, scope: LiveScope, site: MemberSite): void {
    if (this.#byClosure.has(closureId(scope, site))) return;
    const owner = site.isStatic ? type : dataOf(type, "prototype");
    const descriptor = getOwnPropertyDescriptor(owner, site.key);
    this.addMember(descriptor?.[site.slot], scope, site);
  }

  /** Adds a method as its class declares it, before anything replaces it. */
  addMember(fn: unknown, scope: LiveScope, site: Site): void {
    this.add(fn, scope, site);
    if (typeof fn === "function") this.#values.members.add(fn);
  }

  /**
   * Whether `fn` may have a reference to `original`, in a variable that its code
   * names or in what those variables hold. The search leaves out `ignored`.
   */
  mayReach(fn: unknown, original: unknown, ignored: unknown): boolean {
    // A set visits what is added while it is being walked.
    const found = new Set([fn]);
    for (const value of found) {
      if (!isObject(value) || value === ignored) continue;
      const closure = this.#values.closures.get(value);
      // A bound function, a Proxy or a package's function may hold anything.
      const isOpaque = typeof value === "function" && !closure;
      const held = this.#values.heldBy(value);
      if (value === original || isOpaque || !held) return true;
      const named = closure ? this.#variablesIn(value, closure.scope) : [];
      for (const inner of [...held, ...named]) found.add(inner);
      if (found.size > MAX_SEARCH) return true;
    }
    return false;
  }

  /** The values of the variables around `fn` whose names occur in its code. */
  #variablesIn(fn: object, scope: number): unknown[] {
    const names = new Set(Reflect.apply(toString, fn, []).match(VARIABLE_NAME));
    const values: unknown[] = [];
    for (let at = this.#program.captured.get(scope); at; at = at.parent) {
      for (const [name, reader] of Object.entries(at.readers)) {
        if (names.has(name)) values.push(attempt(reader));
      }
    }
    return values;
  }

  /** A helper gives the recipe that it builds a `name`, such as `retry`. */
  publicName(callee: string): string | undefined {
    const fn = this.#byClosure.get(callee);
    const name = fn && isHelper(this.#values.closures.get(fn)!.file) &&
      dataOf(fn, "name");
    return typeof name === "string" ? name : undefined;
  }
}
