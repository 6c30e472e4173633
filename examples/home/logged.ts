class Cart {
  total = 0;

  @logged
  add(price: number, quantity: number): number {
    return this.total += price * quantity;
  }
}

const cart = new Cart();
cart.add(4, 3);
cart.add(10, 2);

// The decorator is given the method, and returns one to use in its place.
function logged(method: (...args: number[]) => number) {
  return function (this: unknown, ...args: number[]): number {
    const result = method.apply(this, args);
    console.log(`${method.name}(${args.join(", ")}) gave ${result}`);
    return result;
  };
}
