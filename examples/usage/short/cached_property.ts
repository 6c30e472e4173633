import { cachedProperty } from "../../recipes/short/cached_property.ts";

class Invoice {
  amounts = [20, 15, 7];

  @cachedProperty
  get total(): number {
    console.log("adding up");
    return this.amounts.reduce((sum, amount) => sum + amount);
  }
}

const invoice = new Invoice();
console.log(invoice.total, invoice.total);
