import { runChecks, same, succeeds } from "../check.ts";
import { changes, tracked } from "./solution.ts";

let nextStock = 0;

class Product {
  @tracked
  accessor name = "lamp";

  @tracked
  accessor stock = nextStock;

  views = 0;
}

function makeProduct(stock = 5): Product {
  nextStock = stock;
  return new Product();
}

await runChecks({
  "the properties still work": () => {
    const product = makeProduct();
    same(product.stock, 5, "init must return the value to store.");
    product.stock = 9;
    same(product.stock, 9, "A set must call target.set.call(this, value).");
  },
  "only tracked properties that changed are reported": () => {
    const product = makeProduct();
    same(changes(product), {}, "An initial value is not a change.");
    product.stock = 0;
    product.views++;
    same(changes(product), { stock: 0 }, "Give the name and current value.");
    product.name = "desk";
    same(
      changes(product),
      { name: "desk", stock: 0 },
      "Keep a record for every tracked property of the instance.",
    );
  },
  "a property that is changed back is not a change": () => {
    const product = makeProduct();
    product.stock = 9;
    product.stock = 5;
    same(changes(product), {}, "Compare with the initial value, not the last.");
  },
  "values are compared with Object.is": () => {
    const product = makeProduct(NaN);
    product.stock = NaN;
    same(changes(product), {}, "NaN !== NaN, but Object.is(NaN, NaN).");
  },
  "each instance has its own initial values and changes": () => {
    const [few, many] = [makeProduct(5), makeProduct(90)];
    few.stock = 90;
    same(
      [changes(few), changes(many)],
      [{ stock: 90 }, {}],
      "The decorator runs once for the class. Keep the record by `this`.",
    );
  },
  "a later edit leaves an earlier report alone": () => {
    const product = makeProduct();
    product.stock = 9;
    const report = changes(product);
    product.stock = 8;
    same(report, { stock: 9 }, "Return a new object, not your own record.");
  },
  "an object with nothing tracked has no changes": async () => {
    const advice = "There may be no record for the object.";
    same(await succeeds(() => changes({ stock: 5 }), advice), {}, advice);
  },
});
