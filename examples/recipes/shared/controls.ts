import { layersOf } from "../wraps.ts";
import { isInstance, type StateKeeper } from "./state.ts";

/** How a function such as `cacheInfo` gets from a wrapper to its state. */
export class ControlPort<State> {
  /** A registered symbol, so that separate copies of a recipe agree on it. */
  readonly key: symbol;
  readonly #recipe: string;

  constructor(recipe: string) {
    this.key = Symbol.for(`unwrapped.state: ${recipe}`);
    this.#recipe = recipe;
  }

  attach<F extends object>(wrapper: F, keeper: StateKeeper<State>): F {
    return Object.defineProperty(wrapper, this.key, { value: keeper });
  }

  /** The keepers in stacks of wrappers, outermost first. */
  keepers(stacks: unknown[]): StateKeeper<State>[] {
    const found = stacks.flatMap(layersOf).map((fn) =>
      Reflect.get(fn, this.key)
    );
    return [...new Set(found)].filter((keeper) => keeper !== undefined);
  }

  /** Their states. Throws, in the name of `control`, if there are none. */
  states(control: string, fn: unknown, instance: unknown): [State, ...State[]] {
    const keepers = this.keepers(withOverridden(fn, instance));
    const [first, ...rest] = keepers.map((keeper) => {
      if (!keeper.perInstance || isInstance(instance)) {
        return keeper.of(instance);
      }
      throw new TypeError(
        `${control}: a method's state belongs to an instance; ` +
          `write ${control}(object.method, object)`,
      );
    });
    if (first !== undefined) return [first, ...rest];
    throw new TypeError(
      `${control}: pass a function decorated with ${this.#recipe}; ` +
        "any wrapper of your own around it must use wraps()",
    );
  }
}

/** `fn` and, if it is a method of `instance`, those that it overrides. */
function withOverridden(fn: unknown, instance: unknown): unknown[] {
  const { name } = Object(fn);
  const found = [fn];
  for (let at = instance; isInstance(at); at = Object.getPrototypeOf(at)) {
    const key = Object.getOwnPropertySymbols(at)
      .find((symbol) => `[${symbol.description}]` === name) ?? name;
    if (Object(instance)[key] === fn) {
      found.push(Reflect.get(at, key, instance));
    }
  }
  return found;
}
