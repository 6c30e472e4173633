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
  static clear(): void {}
}
class DiskCache extends Cache {}

@singleton
class Pool {
  static drain(): void {}
}
class ReadPool extends Pool {}

console.log("function, static method:", typeof Cache.clear);
console.log("function, subclass:", new DiskCache() instanceof DiskCache);
console.log("Proxy, static method:", typeof Pool.drain);
console.log("Proxy, subclass:", new ReadPool() instanceof ReadPool);
console.log("one instance:", new Pool() === new Pool());
