// example: legacy
import { cache } from "../../recipes/legacy/cache.ts";

class Shop {
  @cache(100)
  price(item: string): number {
    console.log(`looking up ${item}`);
    return item === "tea" ? 3 : 5;
  }
}

const shop = new Shop();
console.log(shop.price("tea"), shop.price("cake"), shop.price("tea"));
