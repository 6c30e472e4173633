type Constructor = abstract new (...args: never[]) => object;

function logCreation<Class extends Constructor>(Original: Class): Class {
  console.log(`decorating ${Original.name}`);
  return new Proxy(Original, {
    construct(target, args, newTarget): object {
      console.log(`creating a ${newTarget.name}`);
      return Reflect.construct(target, args, newTarget);
    },
  });
}

@logCreation
abstract class Shape {}

class Circle extends Shape {}
new Circle();

function frozen(Class: { prototype: object }): void {
  Object.freeze(Class.prototype);
}

@frozen
class Settings {
  private constructor() {}
}

console.log("frozen:", Object.isFrozen(Settings.prototype));
