// example: legacy
import { inject, injected } from "../../recipes/legacy/inject.ts";

let lastId = 0;
const nextId = (): number => ++lastId;

class Orders {
  @inject(nextId)
  place(id: number, item: string): string {
    return `order ${id}: ${item}`;
  }
}

const orders = new Orders();
const place = injected(orders.place, orders);
console.log(place("tea"));
console.log(place("milk"));
