// Gives each function one name, for the stack, the scopes, the values, the
// picture and the sentences alike.

import { isHelper } from "../helpers.ts";
import {
  baseName,
  type Closure,
  type Frame,
  type Product,
  type Step,
  type Value,
} from "../recording.ts";
import type { Decorating, Wrapping } from "./decorating.ts";
import { identityOf, isProxy, type Place } from "./places.ts";

type Origin = Pick<Closure, "name" | "file" | "line">;

export class Names {
  readonly #decorating: Decorating;
  /** All three maps are by identity. */
  readonly #origins = new Map<string, Origin>();
  readonly #holders = new Map<string, Place>();
  readonly #names = new Map<string, string>();
  /** Closure ids that stand for several functions, as a `var` loop makes. */
  readonly #shared = new Set<string>();

  constructor(steps: Step[], places: Place[][], decorating: Decorating) {
    this.#decorating = decorating;
    steps.forEach((step, at) => this.#survey(step, places[at]));
    this.#nameWrappers();
    this.#nameOriginals();
    this.#nameOthers();
  }

  /** A function that the program did not make has no name here. */
  ofValue(value: Value): string | undefined {
    return this.#names.get(identityOf(value));
  }

  ofCall(
    { name, callee, form }: Pick<Frame, "name" | "callee" | "form">,
  ): string {
    if (form === "new" && name) return `new ${name}`;
    return callee && this.#names.get(callee) || name;
  }

  #survey({ stack, value, event, products }: Step, places: Place[]): void {
    if (event === "call" && !this.#origins.has(stack[0].callee!)) {
      this.#origins.set(stack[0].callee!, stack[0]);
    }
    const others = products.flatMap(({ made, given }) => [made, given]);
    for (const fn of [value, ...others, ...places.map(({ value }) => value)]) {
      if (!fn?.closure) continue;
      // A helper gives the recipe that it builds a `name`, such as `retry`.
      const name = isHelper(fn.closure.file) && !/^class\b/.test(fn.text) &&
          fn.text || fn.closure.name;
      this.#origins.set(fn.closure.id, { ...fn.closure, name });
    }
    for (const place of places) {
      const identity = identityOf(place.value);
      const known = this.#holders.get(identity);
      if (known && place.value.id && known.value.id !== place.value.id) {
        this.#shared.add(identity);
      }
      const isBetter = !known ||
        (place.depth - known.depth || place.scope.id - known.scope.id) < 0;
      if (place.isBorrowed || place.value.id === undefined) continue;
      // A decorator's own variable does not tell what its wrapper is for.
      const { frame = Infinity } = this.#decorating.wrappings.get(identity) ??
        {};
      if (isBetter && (place.scope.id < frame || place.scope.kind === "file")) {
        this.#holders.set(identity, place);
      }
    }
  }

  #nameWrappers(): void {
    const wrappings = [...this.#decorating.wrappings.values()]
      .filter((wrapping) => !wrapping.methods && isFresh(wrapping));
    const byLabel = Map.groupBy(
      wrappings,
      (wrapping) => `${nounOf(wrapping)} from ${this.#makerOf(wrapping)}`,
    );
    for (const [label, group] of byLabel) {
      const byName = Map.groupBy(group, (wrapping) => {
        const target = group.length > 1 && this.#targetOf(wrapping);
        return target ? `${label} for ${target}` : label;
      });
      for (const [name, same] of byName) {
        same.forEach(({ made }, index) => {
          const number = same.length > 1 ? ` (${index + 1})` : "";
          this.#names.set(identityOf(made), name + number);
        });
      }
    }
  }

  /** Once a wrapper has taken a function's name, the function is the original. */
  #nameOriginals(): void {
    const { wrappings } = this.#decorating;
    for (const wrapping of wrappings.values()) {
      const identity = identityOf(wrapping.given);
      const own = this.#origins.get(identity)?.name;
      const target = this.#targetOf(wrapping);
      if (wrappings.has(identity) || own === undefined || !target) continue;
      const isTaken = own
        ? lastWord(own) === lastWord(target)
        : !wrapping.methods && !this.#holders.has(identity);
      if (isTaken) this.#names.set(identity, `original ${own || target}`);
    }
  }

  /** Functions from different lines that would share a name get their places. */
  #nameOthers(): void {
    const others = [...this.#origins].filter(([id]) => !this.#names.has(id));
    const byName = Map.groupBy(
      others,
      ([id, { name }]) => this.#preferred(id, name),
    );
    for (const [name, group] of byName) {
      const place = ({ file, line }: Origin): string =>
        `${baseName(file)}:${line}`;
      const isAmbiguous = !name ||
        group.some(([, origin]) => place(origin) !== place(group[0][1]));
      for (const [identity, origin] of group) {
        const full = `${name || "anonymous"} (${place(origin)})`;
        this.#names.set(identity, isAmbiguous ? full : name);
      }
    }
  }

  /**
   * A factory's decorators all have one name in the source, so each goes by its
   * variable or its maker. So does a function that has no name in the source.
   */
  #preferred(identity: string, name: string): string {
    const { products, decorators } = this.#decorating;
    const product = products.get(identity);
    const holder = this.#shared.has(identity)
      ? undefined
      : this.#holders.get(identity);
    const noun = product?.noun ?? (decorators.has(identity) && "decorator");
    if (!product || !noun || name && noun !== "decorator") {
      return name || holder?.path || "";
    }
    return holder?.scope.kind === "file"
      ? holder.path
      : `${noun} from ${this.#makerOf(product)}`;
  }

  /** The `@`, or else the decorator as the reader knows it. */
  #makerOf({ by, callee }: Product): string {
    if (!callee) return by;
    const factoryCall = this.#decorating.products.get(callee);
    const holder = this.#holders.get(callee);
    if (!factoryCall) return by || holder?.path || "a decorator";
    return holder?.scope.kind === "file"
      ? holder.path
      : this.#makerOf(factoryCall);
  }

  /** The member or variable through which the program calls a wrapper. */
  #targetOf(wrapping: Wrapping, seen: Wrapping[] = []): string | undefined {
    const identity = identityOf(wrapping.made);
    const found = wrapping.target ?? this.#holders.get(identity)?.path;
    if (found || seen.includes(wrapping)) return found;
    const outer = [...this.#decorating.wrappings.values()]
      .find(({ given }) => identityOf(given) === identity);
    return outer && this.#targetOf(outer, [...seen, wrapping]);
  }
}

/** An `@` may return a function that existed before, which keeps its own name. */
function isFresh({ made: { closure }, noun, frame }: Wrapping): boolean {
  return !noun || !closure?.name || closure.scope >= frame;
}

function nounOf({ made, noun = "wrapper", drops }: Wrapping): string {
  if (isProxy(made)) return "Proxy";
  if (/^class\b/.test(made.text)) return "class";
  return drops && noun === "wrapper" ? "replacement" : noun;
}

function lastWord(name: string): string {
  return name.split(/[. ]/).at(-1)!;
}
