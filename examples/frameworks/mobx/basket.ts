import { action, autorun, computed, observable } from "mobx";

class Basket {
  @observable
  accessor prices: number[] = [];

  @computed
  get total(): number {
    return this.prices.reduce((sum, price) => sum + price, 0);
  }

  @action
  add(...prices: number[]): void {
    for (const price of prices) this.prices.push(price);
  }
}

const basket = new Basket();
autorun(() => console.log("total:", basket.total));
basket.add(350, 120);
basket.add(0);
