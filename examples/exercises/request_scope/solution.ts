type Class<T = object> = new (...args: never[]) => T;
type Lifetime = "singleton" | "scoped";

const plans = new WeakMap<Class, { lifetime: Lifetime; needs: Class[] }>();

export function injectable(lifetime: Lifetime, ...needs: Class[]) {
  return (Class: Class, _context: ClassDecoratorContext): void => {
    plans.set(Class, { lifetime, needs });
  };
}

export class Container {
  #instances = new Map<Class, object>();
  #root: Container | undefined;

  scope(): Container {
    const scope = new Container();
    scope.#root = this.#root ?? this;
    return scope;
  }

  get<T extends object>(Class: Class<T>): T {
    const { lifetime, needs } = plans.get(Class)!;
    if (lifetime === "singleton" && this.#root) return this.#root.get(Class);
    if (lifetime === "scoped" && !this.#root) {
      throw new Error(`${Class.name} needs a scope`);
    }
    if (!this.#instances.has(Class)) {
      const args = needs.map((need) => this.get(need));
      this.#instances.set(Class, Reflect.construct(Class, args));
    }
    return this.#instances.get(Class) as T;
  }
}
