// example: mistake
import type { Fn } from "./types.ts";

function log<This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  { name = "shop" }: { name?: string } = {},
): typeof fn {
  return function (...args) {
    console.log(`sent to the log named "${name}"`);
    return fn.apply(this, args);
  };
}

class Basket {
  @log
  empty(): void {}
}

const checkOut = log(() => {});

checkOut();
new Basket().empty();
