// example: mistake
function log<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): typeof fn {
  return function (...args) {
    console.log(`calling "${fn.name}"`);
    return fn.apply(this, args);
  };
}

function addTax(price: number, rate: number): number {
  return price + price * rate;
}

const wrapped = log(addTax);
console.log("original:", { name: addTax.name, length: addTax.length });
console.log("wrapper: ", { name: wrapped.name, length: wrapped.length });

const wrappedTwice = log(wrapped);
wrappedTwice(100, 0.2);
