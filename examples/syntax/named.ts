import { log } from "./log.ts";

function rounded(price: () => number): () => number {
  return function (this: unknown) {
    return Math.round(price.call(this));
  };
}

// #region use
class Ticket {
  @log
  @rounded
  price(): number {
    return 19.99;
  }
}

console.log(new Ticket().price());

const largest = log(Math.max);
console.log(largest(4, 9));
// #endregion
