import { layersOf, linkWrapper, PROMISIFY_KEY } from "../wraps.ts";
import { checkOptions, type OptionRule } from "./options.ts";

/** A function as a recipe sees it. Callers see the precise types. */
export type LooseFunction = (this: unknown, ...args: unknown[]) => unknown;

/** Where a recipe is being applied. */
export interface RecipeSite {
  kind: DecoratorContext["kind"] | "function" | "parameter";
  name: string;
  /** Under a standard `@`; for a field, also the object that has it. */
  context?: DecoratorContext;
  instance?: unknown;
  /** Under a legacy `@` on a member. `wrap` may put another descriptor here. */
  descriptor?: PropertyDescriptor;
  key?: unknown;
  /**
   * What all the decorators of a member share: a legacy `@`'s first argument,
   * a standard `@`'s metadata, or the object that has the field.
   */
  owner?: object | undefined;
  isStatic?: boolean;
}

export interface RecipeDefinition<Options> {
  name: string;
  rules: Record<keyof Options, OptionRule>;
  kinds?: RecipeSite["kind"][];
  /** What to do instead, when the recipe is put on any other kind. */
  otherwise?: string;
  /** Runs once for each decorated function, and returns its replacement. */
  wrap(fn: LooseFunction, options: Options, site: RecipeSite): LooseFunction;
}

/** Gives `x(fn)`, `x(fn, options)`, `x(options)(fn)`, `@x` and `@x(options)`. */
export function withSpellings<Options, Signatures>(
  recipe: RecipeDefinition<Options>,
): Signatures {
  const { name, rules, kinds = ["function", "method", "field"] } = recipe;
  const { otherwise = `put it on a ${kinds.join(" or a ")}` } = recipe;
  const swc = `in SWC, set jsc.transform.decoratorVersion to "2023-11"`;

  function decorate(args: unknown[], earlier?: object): unknown {
    if (isDraft(args[0])) {
      throw new TypeError(`${name} needs standard decorators; ${swc}`);
    }
    const site = findSite(name, args);
    site.name ||= "anonymous";
    const { kind, descriptor } = site;
    const refusal = `${name} cannot decorate the ${kind} ${site.name}`;
    if (!kinds.includes(kind)) throw new TypeError(`${refusal}; ${otherwise}`);
    if (descriptor && kind === "field") {
      throw new TypeError(
        `${refusal} under legacy decorators; make it a method, or turn off ` +
          `"experimentalDecorators" (${swc})`,
      );
    }
    const given = site.context || descriptor ? undefined : args[1];
    if (earlier && typeof given === "object") {
      throw new TypeError(`${name}: give all the options at once`);
    }
    const options = (earlier ?? checkOptions(name, rules, given)) as Options;

    function wrap(fn: LooseFunction, at: RecipeSite): LooseFunction {
      if (typeof fn !== "function") {
        throw new TypeError(`${name}: give ${at.name} a function`);
      }
      // Compilers leave a decorated field or #private method without its name.
      if (at.context && kind !== "class" && fn.name === "") {
        Reflect.defineProperty(fn, "name", { value: at.name });
      }
      const made = recipe.wrap(fn, options, at);
      if (made === fn || kind === "class") return made;
      // Node's `promisify` calls this twin instead, so it needs wrapping too.
      const twin = Reflect.get(fn, PROMISIFY_KEY) ?? fn;
      if (twin !== fn) {
        Object.defineProperty(made, PROMISIFY_KEY, { value: wrap(twin, at) });
      }
      return linkWrapper(fn, made);
    }

    if (descriptor) {
      const slot = kind === "getter" ? "get" : "value";
      const wrapper = wrap(descriptor[slot], site);
      return Object.assign(site.descriptor ?? {}, { [slot]: wrapper });
    }
    if (kind !== "field") return wrap(args[0] as LooseFunction, site);
    return function (this: object, value: LooseFunction): LooseFunction {
      const wrapper = wrap(value, { ...site, instance: this, owner: this });
      // An arrow function keeps its `this` when detached, so its wrapper must.
      return linkWrapper(wrapper, wrapper.bind(this));
    };
  }

  function spelled(...args: unknown[]): unknown {
    const isTarget = typeof args[0] === "function" || isDraft(args[0]);
    const isDecorating = args.length > 1 && typeof args[0] !== "number";
    if (isTarget || isDecorating) return decorate(args);
    const options = checkOptions(name, rules, ...args);
    return (...rest: unknown[]) => decorate(rest, options);
  }
  return Object.defineProperty(spelled, "name", { value: name }) as Signatures;
}

/** What SWC passes by default in JavaScript, following a draft of 2018. */
function isDraft(value: unknown): boolean {
  return Object(value)[Symbol.toStringTag] === "Descriptor";
}

/** Works out from a decorator's arguments what it is on. */
function findSite(recipe: string, args: unknown[]): RecipeSite {
  const [target, key, third] = args;
  // Legacy decorators get (prototype, key, descriptor). `map` passes an array.
  if (args.length > 2 && typeof key !== "object" && !Array.isArray(third)) {
    const descriptor: PropertyDescriptor = Object(third);
    const { value, get, set } = descriptor;
    const member = value ? "method" : get ? "getter" : set ? "setter" : "field";
    const kind = typeof third === "number" ? "parameter" : member;
    const [owner, isStatic] = [Object(target), typeof target === "function"];
    return { kind, name: String(key ?? ""), descriptor, key, owner, isStatic };
  }
  if (typeof Object(key).addInitializer === "function") {
    const context = key as DecoratorContext;
    const { kind, name = "", metadata, static: isStatic } = Object(context);
    const owner = kind === "class" ? undefined : metadata;
    return { kind, name: String(name), context, owner, isStatic };
  }
  if (typeof target !== "function") {
    throw new TypeError(`${recipe}: pass a function; got ${typeof target}`);
  }
  const source = Function.prototype.toString.call(layersOf(target).pop());
  const kind = /^class[\s{]/.test(source) ? "class" : "function";
  return { kind, name: String(target.name) };
}
