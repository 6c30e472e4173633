// example: legacy
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

function refuseIf<This, Args extends unknown[]>(
  test: (instance: This, ...args: Args) => boolean,
) {
  return (_target: This, _key: string, descriptor: PropertyDescriptor) => {
    const method = descriptor.value;
    function wrapper(this: This, ...args: Args): string {
      return test(this, ...args) ? "refused" : method.apply(this, args);
    }
    descriptor.value = keepIdentity(wrapper, method);
  };
}

class Card {
  constructor(private limit: number) {}

  @refuseIf((card: Card, cents: number) => cents > card.limit)
  pay(cents: number): string {
    return `paid ${cents}`;
  }
}

console.log("limit 100:", new Card(100).pay(500));
console.log("limit 900:", new Card(900).pay(500));
