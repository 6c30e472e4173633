import { deprecated } from "../../recipes/short/deprecated.ts";

class Cart {
  @deprecated("use total()")
  sum(): number {
    return 42;
  }
}

console.log(new Cart().sum(), new Cart().sum());
