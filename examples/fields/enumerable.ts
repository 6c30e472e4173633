function enumerable<This extends object, Value>(
  _target: unknown,
  { name }: ClassAccessorDecoratorContext<This, Value> & {
    private: false;
    static: false;
  },
): ClassAccessorDecoratorResult<This, Value> {
  return {
    init(initial): Value {
      // The prototype has the getter and setter, with all their decorators.
      const prototype = Object.getPrototypeOf(this);
      Object.defineProperty(this, name, {
        enumerable: true,
        configurable: true,
        get: () => Reflect.get(prototype, name, this),
        set: (value) => Reflect.set(prototype, name, value, this),
      });
      return initial;
    },
  };
}

class Product {
  name = "lamp";

  @enumerable
  accessor stock = 5;
}

const lamp = new Product();
lamp.stock = 9;

console.log(JSON.stringify(lamp));
console.log({ ...lamp });
