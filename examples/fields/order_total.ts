import { computed } from "./computed.ts";
import { observable } from "./observable.ts";

class Order {
  @observable
  accessor quantity = 2;

  @observable
  accessor giftMessage = "";

  @computed
  get total(): number {
    console.log("  working out the total");
    return this.quantity * 15;
  }
}

const order = new Order();
console.log("at first:", order.total);

order.giftMessage = "Happy birthday";
console.log("new message:", order.total);

order.quantity = 3;
console.log("new quantity:", order.total);
