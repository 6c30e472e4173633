type Class<T> = new () => T;

export class Container {
  #instances = new Map<Class<unknown>, unknown>();

  get<T>(Class: Class<T>): T {
    if (!this.#instances.has(Class)) this.#instances.set(Class, new Class());
    return this.#instances.get(Class) as T;
  }
}

export function inject<T>(Class: Class<T>) {
  return (_value: undefined, _context: ClassFieldDecoratorContext) => {
    // Ask the container that is building this object instead.
    return (): T => new Class();
  };
}
