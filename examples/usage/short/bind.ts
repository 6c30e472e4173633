import { bind } from "../../recipes/short/bind.ts";

class Till {
  currency = "EUR";

  @bind
  format(amount: number): string {
    return `${amount} ${this.currency}`;
  }
}

console.log([3, 12].map(new Till().format));
