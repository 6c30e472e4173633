// example: mistake
function limitInstances(max: number) {
  return function <Class extends new (...args: never[]) => object>(
    Original: Class,
    context: ClassDecoratorContext<Class>,
  ): Class {
    let created = 0;
    return new Proxy(Original, {
      construct(target, args, newTarget): object {
        if (created >= max) {
          throw new RangeError(`${context.name} allows ${max} instances.`);
        }
        const instance = Reflect.construct(target, args, newTarget);
        created++;
        return instance;
      },
    });
  };
}

// #region use
@limitInstances(3)
class Connection {
  constructor(readonly id: number) {}

  next(): Connection {
    return new (this.constructor as typeof Connection)(this.id + 1);
  }
}

const last = new Connection(1).next().next().next();
console.log("opened connection", last.id);
console.log("same class:", last.constructor === Connection);
// #endregion
