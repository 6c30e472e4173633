import { printed, runChecks, same } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { deprecated } from "./solution.ts";

function define() {
  class Basket {
    delivery = 5;
    sum(price: number, quantity: number): number {
      return price * quantity + this.delivery;
    }
    clear(): void {}
  }
  // What a legacy `@deprecated` on each method compiles to.
  for (const key of ["sum", "clear"]) {
    const own = Object.getOwnPropertyDescriptor(Basket.prototype, key)!;
    const result: unknown = deprecated(Basket.prototype, key, own);
    Object.defineProperty(Basket.prototype, key, result || own);
  }
  return Basket;
}

await runChecks({
  "each method warns on its first call": async () => {
    const basket = new (define())();
    same(
      await printed(() => [basket.sum(4, 3), basket.clear()]),
      ["sum is deprecated", "clear is deprecated"],
      "Assign `descriptor.value` a wrapper that prints `key`, with a flag for each method.",
    );
  },
  "later calls are quiet, on any instance": async () => {
    const Basket = define();
    await printed(() => new Basket().clear());
    same(
      await printed(() => new Basket().clear()),
      [],
      "Remember that you have warned, in a variable outside the wrapper.",
    );
  },
  "this, the arguments and the result get through": async () => {
    const basket = new (define())();
    const totals: number[] = [];
    await printed(() => totals.push(basket.sum(4, 3), basket.sum(1, 1)));
    same(
      totals,
      [17, 6],
      "Return `method.apply(this, args)`. `target` is the prototype, not the instance.",
    );
  },
  ...forwarding((value) => {
    const own = { value };
    const result: unknown = deprecated({}, "sum", own);
    return ((result || own) as typeof own).value;
  }, "on the call that warns"),
});
