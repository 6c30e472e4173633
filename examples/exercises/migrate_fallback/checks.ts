import { ensure, printed, ran, runChecks, same, thrown } from "../check.ts";
import { fallback } from "./solution.ts";

function makeShop(): { price(item: string, count: number): number } {
  class Shop {
    #prices = new Map([["tea", 3]]);

    @fallback(-1)
    price(item: string, count: number): number {
      const each = this.#prices.get(item);
      if (each === undefined) throw new RangeError(`No ${item} in stock`);
      return each * count;
    }
  }
  return new Shop();
}

async function ask(item: string): Promise<[unknown, string[]]> {
  let result: unknown;
  try {
    const lines = await printed(() => result = makeShop().price(item, 2));
    return [result, lines];
  } catch (error) {
    ensure(
      !(error instanceof RangeError),
      "The method's error got out. Catch it in a wrapper, and return that " +
        "wrapper: a standard decorator has no descriptor to assign it to.",
    );
    throw error;
  }
}

await runChecks({
  "a call that succeeds is left alone": async () => {
    const [result, lines] = await ask("tea");
    same(result, 6, "Return method.apply(this, args) from a `function`.");
    same(lines, [], "Print only when the method throws.");
  },
  "a call that throws gives the fallback": async () => {
    const [result] = await ask("coffee");
    same(result, -1, "Return the factory's value from the catch block.");
  },
  "the failure is reported under the method's name": async () => {
    const [, lines] = await ask("coffee");
    same(lines, ["price failed"], "The name is String(context.name).");
  },
  "a failure does not affect the next call": async () => {
    const shop = makeShop();
    await printed(() => thrown(() => shop.price("coffee", 1)));
    same(shop.price("tea", 2), 6, "Call the method afresh every time.");
  },
  "the method runs once, and a falsy result is kept": () => {
    class Shelf {
      looks = 0;

      @fallback(-1)
      stock(): number {
        this.looks++;
        return 0;
      }
    }
    const shelf = new Shelf();
    same(shelf.stock(), 0, "Use the fallback only when the method throws.");
    ran(
      "The method",
      shelf.looks,
      1,
      "Call the method once, and return what it gives.",
    );
  },
  "each method has its own name and value": async () => {
    const passOn = (method: () => number, _context: unknown) => () => method();
    class Till {
      @fallback(0)
      total(): number {
        throw new Error("Jammed");
      }

      @fallback(-1)
      @passOn
      change(): number {
        throw new Error("Jammed");
      }
    }
    const till = new Till();
    let results: unknown;
    const lines = await printed(() =>
      thrown(() => results = [till.total(), till.change()])
    );
    same(
      results,
      [0, -1],
      "Return the value that this factory call was given.",
    );
    same(
      lines,
      ["total failed", "change failed"],
      "Under another decorator, method.name is a wrapper's. The legacy key " +
        "is now context.name.",
    );
  },
});
