// example: legacy
type Route = { path: string; key: string };

const routesOf = new WeakMap<object, Route[]>();
const handlers = new Map<string, () => unknown>();

function get(path: string) {
  return (prototype: object, key: string): void => {
    console.log(`@get records ${path}`);
    routesOf.set(prototype, [...routesOf.get(prototype) ?? [], { path, key }]);
  };
}

/** The routes of a prototype, after those of its ancestors. */
function allRoutes(prototype: object | null): Route[] {
  if (prototype === null) return [];
  const inherited = allRoutes(Object.getPrototypeOf(prototype));
  return [...inherited, ...routesOf.get(prototype) ?? []];
}

function controller(prefix: string) {
  return (Class: new () => object): void => {
    console.log(`@controller adds ${prefix}`);
    const instance = new Class();
    for (const { path, key } of allRoutes(Class.prototype)) {
      const method = Reflect.get(instance, key);
      handlers.set(prefix + path, () => method.call(instance));
    }
  };
}

abstract class Listing {
  abstract names: string[];

  @get("/count")
  count(): number {
    return this.names.length;
  }
}

@controller("/products")
export class Products extends Listing {
  names = ["tea", "jam"];

  @get("/first")
  first(): string {
    return this.names[0];
  }
}

@controller("/shops")
export class Shops extends Listing {
  names = ["Leeds"];
}

for (const [path, handle] of handlers) console.log(path, "gives", handle());
