import { dataclass } from "../../recipes/short/dataclass.ts";

@dataclass
class Price {
  // `@` cannot add to a class's type, so declare what you will call.
  declare equals: (other: unknown) => boolean;

  constructor(readonly amount: number, readonly currency: string) {}
}

const price = new Price(3, "EUR");
console.log(`${price}`);
console.log(price.equals(new Price(3, "EUR")));
console.log(price.equals(new Price(3, "USD")));
