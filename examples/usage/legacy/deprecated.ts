// example: legacy
import { deprecated } from "../../recipes/legacy/deprecated.ts";

class Cart {
  @deprecated("use total()")
  sum(): number {
    return 42;
  }
}

console.log(new Cart().sum(), new Cart().sum());
