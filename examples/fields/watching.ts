import { observable, watch } from "./observable.ts";

class Basket {
  @observable
  accessor items = ["lamp"];
}

const basket = new Basket();
watch(basket, (name, value) => console.log(`  ${name} is now ${value}`));

console.log("assigning a new array");
basket.items = [...basket.items, "desk"];

console.log("pushing to the array");
basket.items.push("chair");
