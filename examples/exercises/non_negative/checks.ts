import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { nonNegative } from "./solution.ts";

function makeShelf(initial: number): { stock: number } {
  class Shelf {
    @nonNegative
    accessor stock = initial;
  }
  return new Shelf();
}

await runChecks({
  "valid values are stored, 0 included": async () => {
    const shelf = makeShelf(5);
    same(shelf.stock, 5, "init must return the value to store.");
    for (const value of [8, 0]) {
      await succeeds(() => shelf.stock = value, "Refuse only what is below 0.");
      same(shelf.stock, value, "Store it with target.set.call(this, value).");
    }
    await succeeds(() => makeShelf(0), "0 is a valid initial value too.");
  },
  "each instance and each accessor has its own value": () => {
    class Shelf {
      @nonNegative
      accessor stock = 5;

      @nonNegative
      accessor reserved = 1;
    }
    const [upper, lower] = [new Shelf(), new Shelf()];
    upper.stock = 8;
    same(
      [upper.stock, upper.reserved, lower.stock, lower.reserved],
      [8, 1, 5, 1],
      "The decorator runs once for all the instances, so its variables are " +
        "shared. Leave the storage to target.get and target.set.",
    );
  },
  "a negative assignment throws a RangeError with the name": async () => {
    const error = await thrown(() => makeShelf(5).stock = -0.5);
    ensure(error instanceof RangeError, "Throw a RangeError from set.");
    ensure(
      error.message.includes("stock"),
      "Put String(context.name) in the message.",
    );
  },
  "a refused value is not stored": async () => {
    const shelf = makeShelf(5);
    await thrown(() => shelf.stock = -1);
    same(shelf.stock, 5, "Check the value before you store it.");
  },
  "a negative initial value is refused, with the name": async () => {
    class Account {
      @nonNegative
      accessor balance = -1;
    }
    const error = await thrown(() => new Account());
    ensure(
      error instanceof RangeError,
      "The initial value does not go through set. Check it in init.",
    );
    ensure(
      error.message.includes("balance"),
      "Put String(context.name) in this message too.",
    );
  },
});
