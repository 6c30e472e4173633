// Looks at the program's values without running any of its code: properties
// are read from their descriptors, and a Proxy is never touched.

import type { Closure, Entry, Value } from "../recording.ts";
import { Accessor, attempt, dataOf, isObject, own } from "./reflection.ts";

const MAX_DEPTH = 3;
const MAX_ENTRIES = 8;
/** For one variable, at all depths together. */
const MAX_VALUES = 30;
const MAX_CHARACTERS = 60;

/** Gives the field's value in an array, or false if `owner` has no such field. */
export type FieldReader = (owner: object) => [unknown] | false;

/** The key of a map may be an object. */
type LiveEntry = [key: string | object, value: unknown];

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

export class Values {
  /** The functions that the program's own source made. */
  readonly closures: WeakMap<object, Closure> = new WeakMap();
  /** Of those functions, the methods that classes declare. */
  readonly members: WeakSet<object> = new WeakSet();
  /** Getters from packages, which need not use their `accessor`'s storage. */
  readonly foreignGetters: WeakSet<object> = new WeakSet();
  readonly fields: [name: string, read: FieldReader][] = [];
  readonly #proxies = new WeakMap<object, unknown[]>();
  /**
   * Recently seen objects. A WeakMap cannot list its keys, so these are looked
   * up in it.
   */
  readonly #recent = new Set<object>();
  readonly #ids = new WeakMap<object, number>();
  #lastId = 0;
  #allowance = 0;

  /**
   * No API tells a Proxy from its target, so each Proxy is registered as it is
   * constructed.
   */
  watchProxies(): void {
    const note = (proxy: object, args: unknown[]): object => {
      this.#proxies.set(proxy, args);
      return proxy;
    };
    Proxy.revocable = new Proxy(Proxy.revocable, {
      apply(revocable, self, args): unknown {
        const made = Reflect.apply(revocable, self, args);
        note(made.proxy, args);
        return made;
      },
    });
    globalThis.Proxy = new Proxy(Proxy, {
      construct: (type, args) => note(Reflect.construct(type, args), args),
    });
  }

  /** The target of a Proxy. Any other object has none. */
  targetOf(value: object): unknown {
    return this.#proxies.get(value)?.[0];
  }

  /** Whether `yield*` would take this value's items straight from a generator. */
  runsGenerator(value: unknown): boolean {
    const methods = [Symbol.asyncIterator, Symbol.iterator]
      .map((key) => this.#inherited(value, key));
    return [value, ...methods].some((candidate) => {
      const tag = this.#inherited(candidate, Symbol.toStringTag);
      return typeof tag === "string" && /^(Async)?Generator/.test(tag);
    });
  }

  /** The values of an object's entries, unless there are too many to list. */
  heldBy(value: object): unknown[] | undefined {
    const entries = attempt(() => this.#open(value)[1]);
    if (!entries || entries.length > MAX_ENTRIES) return;
    return entries.flat().flatMap((inner) => {
      const accessor = isObject(inner) && Accessor.functionsOf(inner);
      return accessor ? [accessor.get, accessor.set] : [inner];
    });
  }

  idOf(value: object): number {
    if (!this.#ids.has(value)) this.#ids.set(value, ++this.#lastId);
    return this.#ids.get(value)!;
  }

  describe(value: unknown): Value {
    this.#allowance = MAX_VALUES;
    try {
      return this.#describe(value, []);
    } catch {
      // Reading throws for a class whose static fields are not initialized yet.
      return { kind: "object", text: "", entries: [], cut: true };
    }
  }

  #describe(value: unknown, path: object[]): Value {
    if (!isObject(value)) return primitive(value);
    const accessor = Accessor.functionsOf(value);
    if (accessor) {
      const closure = this.closures.get(accessor.get ?? accessor.set!);
      const text = accessor.get ? "getter" : "setter";
      return { kind: "function", text, closure };
    }
    const [head, all] = this.#open(value);
    const hidden = path.length === MAX_DEPTH || path.includes(value);
    const room = hidden ? 0 : Math.min(MAX_ENTRIES, this.#allowance);
    const shown = all.slice(0, room);
    this.#allowance -= shown.length;
    this.#remember(value);
    return {
      ...head,
      id: this.idOf(value),
      entries: shown.map((entry) => this.#entry(entry, [...path, value])),
      cut: all.length > shown.length,
    };
  }

  #entry([key, inner]: LiveEntry, path: object[]): Entry {
    const value = this.#describe(inner, path);
    if (typeof key === "string") return [key, value];
    return [`${this.idOf(key)}`, value, this.#describe(key, path)];
  }

  /**
   * Describes an object, and lists its entries: at least one more than can be
   * shown, if it has that many.
   */
  #open(value: object): [Value, LiveEntry[]] {
    const proxied = this.#proxies.get(value);
    if (proxied) {
      const entries: LiveEntry[] = [["target", proxied[0]], [
        "handler",
        proxied[1],
      ]];
      return [{ kind: "object", text: "Proxy" }, entries];
    }
    if (typeof value === "function") return this.#openFunction(value);
    if (Array.isArray(value)) {
      const length = Math.min(value.length, MAX_ENTRIES + 1);
      const items = Array.from(
        { length },
        (_, i): LiveEntry => ["", own(value, i)],
      );
      return [{ kind: "array", text: "" }, items];
    }
    const prototypes = this.#prototypes(value);
    const type = dataOf(value, "constructor");
    const isPrototype = this.#name(type) &&
      dataOf(type as object, "prototype") === value;
    const text = isPrototype
      ? `${this.#name(type)}.prototype`
      : prototypes.map((prototype) => this.#typeName(prototype))
        .find(Boolean) ?? "Object";
    return [{ kind: "object", text: text === "Object" ? "" : text }, [
      ...this.#contents(value, prototypes),
      ...this.#properties(value),
    ]];
  }

  #openFunction(fn: object): [Value, LiveEntry[]] {
    const prototype = getOwnPropertyDescriptor(fn, "prototype");
    const isClass = prototype?.writable === false;
    const name = this.#name(fn);
    const replaced = (isClass ? [fn, prototype.value] : [])
      .filter((owner) => isObject(owner) && !this.#proxies.has(owner))
      .flatMap((owner) => this.#replacedMethods(owner));
    const text = isClass ? `class ${name}`.trim() : name;
    return [
      { kind: "function", text, closure: this.closures.get(fn) },
      [...replaced, ...this.#properties(fn)],
    ];
  }

  /** Of a class's methods, those that were put in the place of its own. */
  #replacedMethods(owner: object): LiveEntry[] {
    const isReplaced = (fn: object): boolean =>
      this.#proxies.has(fn) || this.closures.has(fn) && !this.members.has(fn);
    return Reflect.ownKeys(owner).flatMap((key) => {
      const property = getOwnPropertyDescriptor(owner, key)!;
      const isListedElsewhere = key === "constructor" ||
        (typeof owner === "function" && property.enumerable);
      const place = typeof owner === "function" ? "static " : "";
      const slots: LiveEntry[] = [
        [String(key), property.value],
        [`${place}get ${String(key)}`, property.get],
        [`${place}set ${String(key)}`, property.set],
      ];
      return isListedElsewhere
        ? []
        : slots.filter(([, fn]) => typeof fn === "function" && isReplaced(fn));
    });
  }

  #properties(value: object): LiveEntry[] {
    const keys = ArrayBuffer.isView(value) ? [] : Object.keys(value);
    // The compiler puts `Symbol.metadata` on each decorated class.
    const symbols = typeof value === "function" ? [] : Object
      .getOwnPropertySymbols(value)
      .filter((key) => getOwnPropertyDescriptor(value, key)!.enumerable);
    return [
      ...[...keys.slice(0, MAX_ENTRIES + 1), ...symbols]
        .map((key): LiveEntry => [String(key), own(value, key)]),
      ...this.fields.flatMap(([name, read]): LiveEntry[] => {
        const found = read(value);
        if (!found) return [];
        const property = [value, ...this.#prototypes(value)]
          .map((owner) => getOwnPropertyDescriptor(owner, name)).find(Boolean);
        const isUnknown = this.foreignGetters.has(property?.get!);
        return [[name, isUnknown ? new Accessor(property!) : found[0]]];
      }),
    ];
  }

  /** What a built-in object holds that is not an enumerable property. */
  #contents(value: object, prototypes: object[]): LiveEntry[] {
    const is = (type: { prototype: object }): boolean =>
      prototypes.includes(type.prototype);
    try {
      if (is(Error)) return [["", own(value, "message") ?? ""]];
      if (is(Date)) return [["", Date.prototype.toISOString.call(value)]];
      if (is(Set)) {
        return first(Set.prototype.values.call(value)).map((
          item,
        ) => ["", item]);
      }
      if (is(Map)) {
        return first(Map.prototype.entries.call(value))
          .map((
            [key, item],
          ) => [isObject(key) ? key : primitive(key).text, item]);
      }
      if (!is(WeakMap)) return [];
      const { has, get } = WeakMap.prototype;
      return [...this.#recent].filter((key) => has.call(value, key))
        .map((key) => [key, get.call(value, key)]);
    } catch {
      // The value inherits from a built-in class without being an instance, as
      // `Object.create(Map.prototype)` does.
      return [];
    }
  }

  /** A generator or an iterator has no constructor, only a `Symbol.toStringTag`. */
  #typeName(prototype: object): string {
    const tag = dataOf(prototype, Symbol.toStringTag);
    return this.#name(this.#unwrap(dataOf(prototype, "constructor"))) ||
      (typeof tag === "string" ? shorten(tag) : "");
  }

  /** The value of an own or inherited data property. */
  #inherited(value: unknown, key: PropertyKey): unknown {
    if (!isObject(value) || this.#proxies.has(value)) return;
    return [value, ...this.#prototypes(value)]
      .map((owner) => dataOf(owner, key)).find(Boolean);
  }

  #unwrap(value: unknown): unknown {
    const target = isObject(value) && this.targetOf(value);
    return target ? this.#unwrap(target) : value;
  }

  #name(fn: unknown): string {
    if (typeof fn !== "function" || this.#proxies.has(fn)) return "";
    const name = own(fn, "name");
    return typeof name === "string" ? shorten(name) : "";
  }

  /** The chain of prototypes, as far as the first Proxy. */
  #prototypes(value: object): object[] {
    const next = getPrototypeOf(value);
    return next && !this.#proxies.has(next)
      ? [next, ...this.#prototypes(next)]
      : [];
  }

  #remember(value: object): void {
    this.#recent.add(value);
    if (this.#recent.size > 200) {
      this.#recent.delete(first(this.#recent.keys())[0]);
    }
  }
}

function first<Item>(items: Iterable<Item>): Item[] {
  const found: Item[] = [];
  for (const item of items) if (found.push(item) > MAX_ENTRIES) break;
  return found;
}

function primitive(value: unknown): Value {
  if (typeof value === "string") {
    return { kind: "string", text: JSON.stringify(shorten(value)) };
  }
  const text = Object.is(value, -0) ? "-0" : shorten(String(value));
  return {
    kind: "constant",
    text: typeof value === "bigint" ? `${text}n` : text,
  };
}

function shorten(text: string): string {
  return text.length > MAX_CHARACTERS
    ? `${text.slice(0, MAX_CHARACTERS)}…`
    : text;
}
