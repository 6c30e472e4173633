// example: mistake
import { Container, transient } from "./container.ts";
import { injectable } from "./injectable.ts";

@transient
@injectable()
class Basket {
  readonly items: string[] = [];
}

@injectable(Basket)
class Till {
  constructor(readonly basket: Basket) {}
}

const container = new Container();
container.get(Basket).items.push("tea");
console.log("the next basket:", container.get(Basket).items);

container.get(Till).basket.items.push("tea");
console.log("the next till's basket:", container.get(Till).basket.items);
