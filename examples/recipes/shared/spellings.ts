import { PROMISIFIED_KEY, unwrap, wraps } from "../wraps.ts";
import { checkOptions, type OptionRule } from "./options.ts";

/** A function as a recipe sees it. Callers see the precise types. */
export type LooseFunction = (this: unknown, ...args: unknown[]) => unknown;

/** Where a recipe is being applied. */
export interface RecipeSite {
  /** `"function"` for a plain wrapper. */
  kind: DecoratorContext["kind"] | "function" | "parameter";
  name: string;
  /** Present under a standard `@`. */
  context?: DecoratorContext;
  /** Present under a legacy `@` on a member. `wrap` may put another here. */
  descriptor?: PropertyDescriptor;
  key?: PropertyKey;
  /** The object whose field this is. */
  instance?: unknown;
}

export interface RecipeDefinition<Options> {
  name: string;
  rules: Record<keyof Options, OptionRule>;
  /** Default: functions, methods and fields. */
  kinds?: RecipeSite["kind"][];
  /** What to do instead, when the recipe is put on any other kind. */
  otherwise?: string;
  /** Runs once for each decorated function, and returns its replacement. */
  wrap(fn: LooseFunction, options: Options, site: RecipeSite): LooseFunction;
}

/**
 * Makes a function that answers to `x(fn)`, `x(fn, options)`,
 * `x(options)(fn)`, `@x` and `@x(options)`. `Signatures` is its public type.
 */
export function withSpellings<Options, Signatures>(
  recipe: RecipeDefinition<Options>,
): Signatures {
  const { name, rules } = recipe;
  function decorate(args: unknown[], earlier?: object): unknown {
    const site = findSite(recipe, args);
    const given = site.context || site.descriptor ? undefined : args[1];
    if (earlier && typeof given === "object") {
      throw new TypeError(`${name}: give all the options at once`);
    }
    const options = earlier ?? checkOptions(name, rules, given);
    return applyRecipe(recipe, args[0], options as Options, site);
  }
  function spelled(...args: unknown[]): unknown {
    const isTarget = typeof args[0] === "function" || isDraftMember(args[0]);
    if (isTarget || args.length > 1) return decorate(args);
    const options = checkOptions(name, rules, args[0]);
    return (...rest: unknown[]) => decorate(rest, options);
  }
  return Object.defineProperty(spelled, "name", { value: name }) as Signatures;
}

/** What SWC passes by default in JavaScript, following a draft of 2018. */
function isDraftMember(value: unknown): boolean {
  return Object(value)[Symbol.toStringTag] === "Descriptor";
}

/** Works out from a decorator's arguments what it is on, or refuses. */
function findSite<Options>(
  recipe: RecipeDefinition<Options>,
  args: unknown[],
): RecipeSite {
  const {
    kinds = ["function", "method", "field"],
    otherwise = `put it on a ${kinds.join(" or a ")}`,
  } = recipe;
  const [target, second, third] = args;
  const swc = `in SWC, set jsc.transform.decoratorVersion to "2022-03"`;
  let site: RecipeSite;
  // Legacy decorators get (prototype, key, descriptor). `map` passes an array.
  if (args.length > 2 && typeof second !== "object" && !Array.isArray(third)) {
    const descriptor: PropertyDescriptor = Object(third);
    const { value, get, set } = descriptor;
    const member = value ? "method" : get ? "getter" : set ? "setter" : "field";
    const kind = typeof third === "number" ? "parameter" : member;
    const key = (second ?? "") as PropertyKey;
    site = { kind, name: String(key), descriptor, key };
  } else if (typeof Object(second).addInitializer === "function") {
    const context = second as DecoratorContext;
    site = { kind: context.kind, name: String(context.name ?? ""), context };
  } else if (typeof target === "function") {
    const source = Function.prototype.toString.call(unwrap(target as never));
    const kind = /^class[\s{]/.test(source) ? "class" : "function";
    site = { kind, name: String(target.name) };
  } else {
    const advice = isDraftMember(target) ? swc : `got ${typeof target}`;
    throw new TypeError(`${recipe.name}: pass a function; ${advice}`);
  }
  site.name ||= "anonymous";
  const { kind, name } = site;
  const refusal = `${recipe.name} cannot decorate the ${kind} ${name}`;
  if (!kinds.includes(kind)) throw new TypeError(`${refusal}; ${otherwise}`);
  if (kind !== "field" || site.context) return site;
  throw new TypeError(
    `${refusal} under legacy decorators; make it a method, or turn off ` +
      `"experimentalDecorators" (${swc})`,
  );
}

function applyRecipe<Options>(
  recipe: RecipeDefinition<Options>,
  target: unknown,
  options: Options,
  site: RecipeSite,
): unknown {
  function wrap(fn: LooseFunction, at = site): LooseFunction {
    // Compilers leave a decorated field or #private method without its name.
    if (at.context && at.kind !== "class" && fn.name === "") {
      Reflect.defineProperty(fn, "name", { value: at.name });
    }
    const made = recipe.wrap(fn, options, at);
    if (made === fn || at.kind === "class") return made;
    // Node's `promisify` calls this twin instead, so it needs wrapping too.
    const twin = Reflect.get(fn, PROMISIFIED_KEY);
    if (twin && twin !== fn) {
      Object.defineProperty(made, PROMISIFIED_KEY, { value: wrap(twin, at) });
    }
    return wraps(fn, made);
  }

  if (site.descriptor) {
    const slot = site.kind === "getter" ? "get" : "value";
    const wrapper = wrap(site.descriptor[slot]);
    site.descriptor[slot] = wrapper;
    return site.descriptor;
  }
  if (site.kind !== "field") return wrap(target as LooseFunction);
  return function (this: unknown, value: LooseFunction): LooseFunction {
    if (typeof value !== "function") {
      throw new TypeError(`${recipe.name}: give ${site.name} a function`);
    }
    const wrapper = wrap(value, { ...site, instance: this });
    // An arrow function keeps its `this` when detached, so its wrapper must.
    return wraps(wrapper, wrapper.bind(this));
  };
}
