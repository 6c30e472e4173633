// deno-lint-ignore-file no-explicit-any require-await
// The rules of everyMethod.

import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert";
import { authorize } from "../authorize.ts";
import { bind } from "../bind.ts";
import { cache } from "../cache.ts";
import { debounce } from "../debounce.ts";
import { delay } from "../delay.ts";
import { everyMethod } from "../every_method.ts";
import { fallback } from "../fallback.ts";
import { log } from "../log.ts";
import { once } from "../once.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { timed } from "../timed.ts";
import { timeout } from "../timeout.ts";
import { FORM_ENTRIES } from "./forms.ts";
import { rule, settle } from "./harness.ts";
import { composed, fail, isFailure, opaque } from "./subjects.ts";

rule("everyMethod decorates each method, and nothing else", (_, printed) => {
  const symbol = Symbol("peek");
  @everyMethod(log)
  @everyMethod(once)
  class Cart {
    static empty(): void {}
    items = 0;
    get size(): number {
      return this.items;
    }
    add(count: number): number {
      return this.items += count;
    }
    [symbol](): void {}
  }
  const cart = new Cart();
  Cart.empty();
  deepEqual([cart.add(2), cart.add(3), cart.size], [2, 2, 2]);
  cart[symbol]();
  deepEqual([...new Set(printed.map(([name]) => name))], [
    "add",
    "Symbol(peek)",
  ]);
  equal(cart.add.name, "add");
  deepEqual(Object.keys(Cart.prototype), []);
});

rule("everyMethod does not pass over a bound method", () => {
  @everyMethod(authorize(() => false))
  class Safe {
    @bind
    open(): void {}
  }
  const { open } = new Safe();
  throws(open, /not authorized to call open/);
});

const WAITING: [string, () => any][] = [
  ...FORM_ENTRIES.filter(([name, { kind }]) =>
    kind === "waiting" && name !== "delay"
  )
    .map(([name, { make }]): [string, () => any] => [name, make]),
  ["timed above retry", () => composed(timed, retry(3, 10))],
  ["a hand-written wrapper above retry", () => composed(opaque, retry(3, 10))],
];

for (const [name, make] of WAITING) {
  rule(`everyMethod keeps a sync method sync under ${name}`, async (clock) => {
    let runs = 0;
    @everyMethod(timeout(10))
    @everyMethod(make())
    class Files {
      async remove(user: string): Promise<string> {
        return this.isOwner(user) ? "deleted" : "refused";
      }
      private isOwner(user: string): boolean {
        runs++;
        return user ? user === "ann" : fail();
      }
    }
    equal(await settle(clock, new Files().remove("bob")), "refused");
    equal(await settle(clock, new Files().remove("ann")), "deleted");
    throws(() => new Files()["isOwner"](""), isFailure);
    await clock.tickAsync(0);
    if (!name.includes("hand-written")) equal(clock.countTimers(), 0);
    await clock.runAllAsync();
    equal(runs, 3);
  });
}

rule(
  "everyMethod retries a method that returns a promise, async or not",
  async (clock) => {
    let runs = 0;
    @everyMethod(retry(3, 10))
    class Repo {
      count(): Promise<number> {
        return ++runs % 3
          ? Promise.reject(new Error("busy"))
          : Promise.resolve(runs);
      }
      @opaque
      async load(): Promise<number> {
        return ++runs % 3 ? fail() : runs;
      }
    }
    equal(await settle(clock, new Repo().count()), 3);
    equal(await settle(clock, new Repo().load()), 6);
  },
);

rule(
  "everyMethod refuses a postponed call, unless the method is async",
  async (clock) => {
    const runs: string[] = [];
    @everyMethod(delay(10))
    class Files {
      async remove(): Promise<void> {
        runs.push("remove");
        this.isOwner();
      }
      private isOwner(): void {
        runs.push("isOwner");
      }
    }
    await rejects(
      settle(clock, new Files().remove()),
      /postponed isOwner.*Declare it async/,
    );
    deepEqual(runs, ["remove"]);
  },
);

rule("everyMethod lets a sync decorator change a result or an error", () => {
  @everyMethod(composed(returns(Math.round), fallback(() => 0.9)))
  class Meter {
    read(value: number): number {
      return value || fail();
    }
  }
  deepEqual([new Meter().read(1.6), new Meter().read(0)], [2, 1]);
});

rule("everyMethod lets no cache answer in place of a sync error", async () => {
  @everyMethod(composed(cache(5), retry(3, 10)))
  class Repo {
    find(id: number): Promise<number> {
      return id ? Promise.resolve(id) : fail();
    }
  }
  const repo = new Repo();
  deepEqual([await repo.find(1), await repo.find(1)], [1, 1]);
  throws(() => repo.find(0), isFailure);
  throws(() => repo.find(0), /Declare it async/);
});

rule(
  "everyMethod debounces a method only if it has no result",
  async (clock, printed) => {
    let draws = 0;
    @everyMethod(debounce(10))
    class View {
      draw(): void {
        draws++;
      }
      private isHidden(): boolean {
        return true;
      }
    }
    const view = new View();
    for (const _ of [1, 2]) view.draw();
    view["isHidden"]();
    await clock.runAllAsync();
    equal(draws, 1);
    match(String(printed), /postponed isHidden/);
    throws(() => view["isHidden"](), /postponed isHidden/);
    await clock.runAllAsync();
  },
);
