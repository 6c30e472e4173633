function log<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): typeof fn {
  return function (...args) {
    console.log(`calling ${fn.name}(${args.join(", ")})`);
    return fn.apply(this, args);
  };
}

// #region use
const addTax = log(function addTax(price: number): number {
  return price + price / 5;
});

console.log(addTax(100));
// #endregion
