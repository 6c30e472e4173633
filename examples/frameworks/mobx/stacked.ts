// example: mistake
import { observable, runInAction } from "mobx";

function atLeast(least: number) {
  return <This>(
    target: ClassAccessorDecoratorTarget<This, number>,
    _context: ClassAccessorDecoratorContext<This, number>,
  ): ClassAccessorDecoratorResult<This, number> => ({
    set(value) {
      target.set.call(this, Math.max(least, value));
    },
  });
}

class Stock {
  @atLeast(0)
  @observable
  accessor tea = 5;

  @observable
  @atLeast(0)
  accessor coffee = 5;
}

const stock = new Stock();
runInAction(() => {
  stock.tea -= 8;
  stock.coffee -= 8;
});
console.log({ tea: stock.tea, coffee: stock.coffee });
