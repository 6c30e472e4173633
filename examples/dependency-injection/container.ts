import { needsOf, type Token } from "./injectable.ts";

const transients = new WeakSet<Token>();

/** Each class that needs this one gets an instance of its own. */
export function transient(Class: Token, _context: ClassDecoratorContext): void {
  transients.add(Class);
}

export class Container {
  #instances = new Map<Token, unknown>();
  #substitutes = new Map<Token, Token>();

  /** Builds `Class` wherever `token` is asked for. */
  use<T>(token: Token<T>, Class: Token<NoInfer<T>>): this {
    this.#substitutes.set(token, Class);
    return this;
  }

  /** `path` holds the classes that are waiting for this one. */
  get<T>(token: Token<T>, path: Token[] = []): T {
    const Class = this.#substitutes.get(token) ?? token;
    if (this.#instances.has(Class)) return this.#instances.get(Class) as T;

    const next = [...path, Class];
    if (path.includes(Class)) {
      throw new Error(`Cycle: ${next.map(({ name }) => name).join(" → ")}`);
    }
    const args = needsOf(Class).map((need) => this.get(need, next));
    const instance = Reflect.construct(Class, args);
    if (!transients.has(Class)) this.#instances.set(Class, instance);
    return instance;
  }
}
