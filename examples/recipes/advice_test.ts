// @ts-nocheck: tests need no type annotations.
// What the recipes' pages tell a reader to do, where no other test does it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bind } from "./bind.ts";
import { cache } from "./cache.ts";
import { cachedProperty, expire } from "./cached_property.ts";
import { debounce } from "./debounce.ts";
import { inject } from "./inject.ts";
import { once } from "./limit_calls.ts";
import { retry } from "./retry.ts";
import { returns } from "./returns.ts";
import { cache as shortCache } from "./short/cache.ts";
import { debounce as shortDebounce } from "./short/debounce.ts";
import { limitConcurrency } from "./short/limit_concurrency.ts";
import { once as shortOnce } from "./short/once.ts";
import { timeout as shortTimeout } from "./short/timeout.ts";
import { settle, sleep, testWithClock } from "./testing/fake_time.ts";
import { timed } from "./timed.ts";
import { timeout } from "./timeout.ts";

testWithClock("timeout under cache frees a key that hangs", async (clock) => {
  const answers = [new Promise(() => {}), Promise.resolve(7)];
  const price = cache(timeout(() => answers.shift(), { ms: 10 }));
  await assert.rejects(settle(clock, price()), { name: "TimeoutError" });
  assert.equal(await settle(clock, price()), 7);
});

test("key leaves a signal out of the cache's key", () => {
  let runs = 0;
  const load = cache((_id, _signal) => ++runs, { key: (id) => id });
  const call = (id) => load(id, new AbortController().signal);
  assert.deepEqual([call(1), call(1), call(2)], [1, 1, 2]);
});

test("a #private field holds a cache for each instance", () => {
  class Shop {
    runs = 0;
    #price = cache((_id) => ++this.runs);
    price(id) {
      return this.#price(id);
    }
  }
  const [a, b] = [new Shop(), new Shop()];
  assert.deepEqual([a.price(1), a.price(1), a.price(2), b.price(2)], [
    1,
    1,
    2,
    1,
  ]);
});

test("expire in a setter renews the getter of the same name", () => {
  class Order {
    #cents = 100;
    @cachedProperty
    get total() {
      return this.#cents / 100;
    }
    set total(value) {
      this.#cents = value * 100;
      expire(this, "total");
    }
  }
  const order = new Order();
  assert.equal(order.total, 1);
  order.total = 2;
  assert.equal(order.total, 2);
});

test("bind on the base class binds an override for its constructor", () => {
  class Widget {
    constructor() {
      this.listener = this.onClick;
    }
    @bind
    onClick() {}
  }
  class Button extends Widget {
    onClick() {
      return this;
    }
  }
  const button = new Button();
  assert.equal(button.listener.call(undefined), button);
});

test("once around provide gives every instance the same value", () => {
  class Orders {
    @inject({ provide: once(() => ({})) })
    pool(provided) {
      return provided;
    }
  }
  assert.equal(new Orders().pool(), new Orders().pool());
});

test("returns makes a class's instance through an arrow function", () => {
  const tags = returns(() => ["a", "a"], { as: (items) => new Set(items) });
  assert.deepEqual(tags(), new Set(["a"]));
});

testWithClock("a timer can abort endless attempts that wait", async (clock) => {
  const caller = new AbortController();
  setTimeout(() => caller.abort(), 100);
  const connect = retry(() => assert.fail("down"), {
    attempts: Infinity,
    delay: 1,
  });
  await assert.rejects(settle(clock, connect(caller.signal)), {
    name: "AbortError",
  });
});

testWithClock("timed sees a query that is awaited inside", async (clock) => {
  const times = [];
  const query = () => ({ then: (done) => sleep(30).then(done) });
  const options = { report: (_name, ms) => times.push(ms) };
  timed(query, options)();
  await settle(clock, timed(async () => await query(), options)());
  assert.deepEqual(times, [0, 30]);
});

test("an arrow function keeps a static method's one state", () => {
  for (const decorate of [once, shortOnce]) {
    let runs = 0;
    class Database {
      @decorate
      static connect() {
        return ++runs;
      }
    }
    Database.connect();
    assert.deepEqual([0].map(() => Database.connect()), [1]);
    assert.deepEqual([0].map(Database.connect), [2]);
  }
});

testWithClock(
  "timeout frees the calls behind a debounced run that hangs",
  async (clock) => {
    for (
      const [pace, limit] of [
        [debounce({ ms: 10 }), timeout({ ms: 100 })],
        [shortDebounce(10), shortTimeout(100)],
      ]
    ) {
      class Draft {
        @pace
        @limit
        async save(text) {
          if (text === "hangs") await new Promise(() => {});
          this.saved = text;
        }
      }
      const draft = new Draft();
      const hung = assert.rejects(draft.save("hangs"), {
        name: "TimeoutError",
      });
      await clock.tickAsync(20);
      await settle(clock, Promise.all([hung, draft.save("final")]));
      assert.equal(draft.saved, "final");
    }
  },
);

testWithClock(
  "signalAt stops the work before a timeout frees the lock",
  async (clock) => {
    const events = [];
    class Account {
      @limitConcurrency(1)
      @shortTimeout(100, { signalAt: 1 })
      async withdraw(id, signal) {
        events.push(`start ${id}`);
        signal.addEventListener("abort", () => events.push(`stop ${id}`));
        await new Promise(() => {});
      }
    }
    const account = new Account();
    await settle(
      clock,
      Promise.allSettled([1, 2].map((id) => account.withdraw(id))),
    );
    assert.deepEqual(events, ["start 1", "stop 1", "start 2", "stop 2"]);
  },
);

test("cached bytes give each caller a stream of its own", async () => {
  for (const remember of [cache, shortCache(1)]) {
    class Exports {
      runs = 0;
      @remember
      async bytes() {
        return await new Uint8Array([++this.runs]);
      }
      async sheet() {
        return new Blob([await this.bytes()]).stream();
      }
    }
    const exports = new Exports();
    for (let i = 0; i < 2; i++) {
      assert.deepEqual([...await new Response(await exports.sheet()).bytes()], [
        1,
      ]);
    }
  }
});
