// example: legacy
import { returns } from "../../recipes/legacy/returns.ts";

const toCents = (amount: number): number => Math.round(amount * 100) / 100;

class Basket {
  @returns(toCents)
  total(): number {
    return 0.1 + 0.2;
  }
}

console.log(new Basket().total());
