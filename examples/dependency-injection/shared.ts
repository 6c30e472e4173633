import { Container } from "./container.ts";
import { Checkout, Orders } from "./shop.ts";

const container = new Container();
container.get(Checkout).pay("ada@example.com", 600);

console.log("this container:", container.get(Orders).totals);
console.log("another:", new Container().get(Orders).totals);
