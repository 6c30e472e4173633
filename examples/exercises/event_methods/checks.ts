import { runChecks, same, succeeds } from "../check.ts";
import { emit, on } from "./solution.ts";

function upperCase<This>(method: (detail: string) => void, _: unknown) {
  return function (this: This, detail: string): void {
    method.call(this, detail.toUpperCase());
  };
}

class Shop {
  done: string[] = [];

  @on("paid")
  ship(order: string): void {
    this.done.push(`ship ${order}`);
  }

  @on("paid")
  thank(order: string): void {
    this.done.push(`thank ${order}`);
  }

  @upperCase
  @on("returned")
  refund(order: string): void {
    this.done.push(`refund ${order}`);
  }
}

await runChecks({
  "every method for the event runs, and no other": async () => {
    const shop = new Shop();
    await succeeds(
      () => emit(shop, "paid", "a7"),
      "A method needs its `this`. Call it with method.call(target, detail).",
    );
    same(
      shop.done.sort(),
      ["ship a7", "thank a7"],
      "Keep a list of listeners, and call each match on its instance.",
    );
  },
  "only the target hears the event, and only once": () => {
    const shops = [new Shop(), new Shop(), new Shop()];
    emit(shops[1], "paid", "a7");
    same(
      shops.map((shop) => shop.done.sort()),
      [[], ["ship a7", "thank a7"], []],
      "An initializer runs for every new instance. Keep each instance's " +
        "listeners apart, in a WeakMap.",
    );
  },
  "a method hears every event that it is marked for": () => {
    class Ledger {
      entries: string[] = [];

      @on("paid")
      @on("returned")
      note(order: string): void {
        this.entries.push(order);
      }
    }
    const ledger = new Ledger();
    emit(ledger, "paid", "a7");
    emit(ledger, "returned", "b2");
    emit(ledger, "paid", "c4");
    same(
      ledger.entries,
      ["a7", "b2", "c4"],
      "Keep one listener for each @on, and keep it after it has run.",
    );
  },
  "another class's marks do not count": async () => {
    const shipped: string[] = [];
    const depot = { ship: (order: string) => shipped.push(order) };
    const advice =
      "Look the listeners up by target, and allow for one that has none.";
    await succeeds(() => emit(depot, "paid", "a7"), advice);
    same(shipped, [], advice);
  },
  "a decorator above @on still applies": () => {
    const shop = new Shop();
    emit(shop, "returned", "a7");
    same(shop.done, ["refund A7"], "Fetch the method with context.access.get.");
  },
  "an event with no listeners does nothing": async () => {
    const shop = new Shop();
    await succeeds(
      () => emit(shop, "lost", "a7"),
      "Allow for an event that nothing listens for.",
    );
    same(shop.done, [], "Call only the listeners for this event.");
  },
});
