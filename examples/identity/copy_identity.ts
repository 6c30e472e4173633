function wraps<Wrapper>(original: object, wrapper: Wrapper): Wrapper {
  const properties = Object.getOwnPropertyDescriptors(original);
  // Leave the wrapper its own prototype.
  delete properties.prototype;
  return Object.defineProperties(wrapper, properties);
}

function log<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): typeof fn {
  return wraps(fn, function (...args) {
    console.log(`calling "${fn.name}"`);
    return fn.apply(this, args);
  });
}

function addTax(price: number, rate: number): number {
  return price + price * rate;
}
addTax.role = "accountant";

const wrappedTwice = log(log(addTax));
console.log({ name: wrappedTwice.name, length: wrappedTwice.length });
console.log("role:", Reflect.get(wrappedTwice, "role"));
wrappedTwice(100, 0.2);
