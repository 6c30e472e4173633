// example: mistake
function audited<This, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<This, Value> {
  return {
    set(value): void {
      console.log(`${String(context.name)} set to ${value}`);
      target.set.call(this, value);
    },
  };
}

class Product {
  name = "lamp";

  @audited
  accessor stock = 5;
}

const lamp = new Product();
lamp.stock = 9;

console.log("in stock:", lamp.stock);
console.log("saved as:", JSON.stringify(lamp));
