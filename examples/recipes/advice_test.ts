// @ts-nocheck: tests need no type annotations.
// What the recipes' pages tell a reader to do, where no other test does it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bind } from "./bind.ts";
import { cache } from "./cache.ts";
import { cachedProperty, expire } from "./cached_property.ts";
import { inject } from "./inject.ts";
import { once } from "./limit_calls.ts";
import { retry } from "./retry.ts";
import { returns } from "./returns.ts";
import { once as shortOnce } from "./short/once.ts";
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
