// example: legacy
import { runChecks, same, succeeds } from "../check.ts";
import { autoUnsubscribe } from "./solution.ts";

interface Subscription {
  unsubscribe(): void;
}

let events: string[] = [];

function subscribe(name: string): Subscription {
  return { unsubscribe: () => events.push(name) };
}

/** Calls the hook if the class has one, and says what happened. */
async function destroy(component: object): Promise<string[]> {
  events = [];
  await succeeds(
    () => Object.getPrototypeOf(component).ngOnDestroy?.call(component),
    "A class may have no hook of its own, and a property may hold nothing. " +
      "Call an earlier hook with the instance as `this`.",
  );
  return events;
}

function define() {
  class Ticker {
    @autoUnsubscribe
    prices: Subscription | undefined = subscribe("prices");
  }
  return Ticker;
}

await runChecks({
  "the subscription ends when the component is destroyed": async () => {
    same(
      await destroy(new (define())()),
      ["prices"],
      "Put ngOnDestroy on the prototype, and read the property from `this`.",
    );
  },
  "each instance ends the subscription that it holds now": async () => {
    const Ticker = define();
    const [first, second] = [new Ticker(), new Ticker()];
    first.prices = subscribe("first");
    second.prices = subscribe("second");
    same(
      [await destroy(first), await destroy(second)],
      [["first"], ["second"]],
      "Read the property from `this` each time that the hook runs.",
    );
  },
  "an empty property is skipped": async () => {
    const ticker = new (define())();
    ticker.prices = undefined;
    same(await destroy(ticker), [], "There is nothing to unsubscribe from.");
  },
  "the class's own hook runs first, and once": async () => {
    class Chart {
      name = "hook";

      @autoUnsubscribe
      prices = subscribe("prices");

      @autoUnsubscribe
      clock = subscribe("clock");

      ngOnDestroy(): void {
        events.push(this.name);
      }
    }
    const [first, ...rest] = await destroy(new Chart());
    const advice = "Keep the ngOnDestroy that you replace, and call it first.";
    same([first, rest.sort()], ["hook", ["clock", "prices"]], advice);
  },
  "a subclass keeps its parent's hook, and leaves the parent alone":
    async () => {
      const Ticker = define();
      class Chart extends Ticker {
        @autoUnsubscribe
        clock = subscribe("clock");
      }
      same(
        (await destroy(new Chart())).sort(),
        ["clock", "prices"],
        "An inherited ngOnDestroy has to be called too, once.",
      );
      same(
        await destroy(
          Object.assign(new Ticker(), { clock: subscribe("clock") }),
        ),
        ["prices"],
        "The parent's clock is not marked. Change only the prototype you get.",
      );
    },
});
