type Class<T> = new () => T;

let building: Container | undefined;

export class Container {
  #instances = new Map<Class<unknown>, unknown>();

  get<T>(Class: Class<T>): T {
    if (!this.#instances.has(Class)) {
      const outer = building;
      building = this;
      try {
        this.#instances.set(Class, new Class());
      } finally {
        building = outer;
      }
    }
    return this.#instances.get(Class) as T;
  }
}

export function inject<T>(Class: Class<T>) {
  return (_value: undefined, context: ClassFieldDecoratorContext) => {
    return (): T => {
      if (!building) {
        throw new Error(`${String(context.name)} needs a container`);
      }
      return building.get(Class);
    };
  };
}
