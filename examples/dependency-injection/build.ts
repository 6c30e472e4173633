// example: mistake
import { needsOf, type Token } from "./injectable.ts";
import { Checkout, Orders } from "./shop.ts";

function build<T>(Class: Token<T>): T {
  const args = needsOf(Class).map(build);
  console.log(`new ${Class.name}`);
  return Reflect.construct(Class, args);
}

build(Checkout).pay("ada@example.com", 600);
console.log("orders:", build(Orders).totals);
