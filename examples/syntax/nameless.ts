// example: mistake
function log<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): typeof fn {
  return function (...args) {
    console.log(`calling ${fn.name}(${args.join(", ")})`);
    return fn.apply(this, args);
  };
}

// #region use
function rounded(price: () => number): () => number {
  return function (this: unknown) {
    return Math.round(price.call(this));
  };
}

class Ticket {
  @log
  @rounded
  price(): number {
    return 19.99;
  }
}

console.log(new Ticket().price());
// #endregion
