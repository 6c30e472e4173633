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

  scope(): Container {
    // This shares nothing with its parent.
    return new Container();
  }

  get<T extends object>(Class: Class<T>): T {
    const { needs } = plans.get(Class)!;
    if (!this.#instances.has(Class)) {
      const args = needs.map((need) => this.get(need));
      this.#instances.set(Class, Reflect.construct(Class, args));
    }
    return this.#instances.get(Class) as T;
  }
}
