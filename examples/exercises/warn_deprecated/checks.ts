import { printed, runChecks, same } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { deprecated } from "./solution.ts";

function nameless(method: () => void): () => void {
  return function (this: unknown) {
    method.call(this);
  };
}

function define() {
  class Basket {
    delivery = 5;

    @deprecated
    sum(price: number, quantity: number): number {
      return price * quantity + this.delivery;
    }

    @deprecated
    clear(): void {}

    @deprecated
    @nameless
    send(): void {}
  }
  return Basket;
}

await runChecks({
  "defining the class prints nothing": async () => {
    same(
      await printed(define),
      [],
      "Print in the wrapper, not in the decorator's own body.",
    );
  },
  "the first call warns": async () => {
    const basket = new (define())();
    same(
      await printed(() => basket.sum(4, 3)),
      ["sum is deprecated"],
      "Return a wrapper that prints this line.",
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
  "each method warns for itself": async () => {
    const basket = new (define())();
    same(
      await printed(() => [basket.sum(4, 3), basket.clear()]),
      ["sum is deprecated", "clear is deprecated"],
      "Declare the variable in the decorator, which runs once for each method.",
    );
  },
  "the name is right above another decorator": async () => {
    const basket = new (define())();
    same(
      await printed(() => basket.send()),
      ["send is deprecated"],
      "Here `method` is a wrapper with no name. Read `context.name`.",
    );
  },
  "this, the arguments and the result get through": async () => {
    const basket = new (define())();
    const totals: number[] = [];
    await printed(() => totals.push(basket.sum(4, 3), basket.sum(1, 1)));
    same(
      totals,
      [17, 6],
      "End the wrapper with `return method.apply(this, args)`.",
    );
  },
  ...forwarding((fn) => {
    const context = { kind: "method", name: "sum" };
    return deprecated(fn, context as ClassMethodDecoratorContext);
  }, "on the call that warns"),
});
