// example: legacy
import { everyMethod } from "../../recipes/legacy/every_method.ts";
import { log } from "../../recipes/legacy/log.ts";

@everyMethod(log)
class Cart {
  items: string[] = [];

  add(item: string): number {
    return this.items.push(item);
  }

  has(item: string): boolean {
    return this.items.includes(item);
  }
}

const cart = new Cart();
cart.add("tea");
cart.has("milk");
