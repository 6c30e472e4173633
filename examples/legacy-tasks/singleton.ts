// deno-lint-ignore-file no-explicit-any
type Constructor = new (...args: any[]) => object;

function withFunction<Class extends Constructor>(Base: Class): Class {
  function Replacement(...args: unknown[]): object {
    return new Base(...args);
  }
  Replacement.prototype = Base.prototype;
  return Replacement as any;
}

function singleton<Class extends Constructor>(Base: Class): Class {
  const instances = new WeakMap<object, object>();
  const Single = new Proxy(Base, {
    construct(_, args, newTarget) {
      if (!instances.has(newTarget)) {
        instances.set(newTarget, Reflect.construct(Base, args, newTarget));
      }
      return instances.get(newTarget)!;
    },
  });
  Base.prototype.constructor = Single;
  return Single;
}

@withFunction
class Cache {
  static size = 100;
}
class DiskCache extends Cache {}

@singleton
class Pool {
  static size = 5;
}
class ReadPool extends Pool {}

console.log("function:", Cache.size, new DiskCache() instanceof DiskCache);
console.log("Proxy:   ", Pool.size, new ReadPool() instanceof ReadPool);
console.log("one instance:", new Pool() === new Pool());
