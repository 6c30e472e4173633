// example: type-error, mistake
// deno-fmt-ignore-file
// The formatter would delete the misplaced decorator.
// #region mistake
import { log } from "./log.ts";

@log
function addTax(price: number): number {
  return price + price / 5;
}

console.log(addTax(100));
// #endregion
