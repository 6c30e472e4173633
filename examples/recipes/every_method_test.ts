// @ts-nocheck: tests need no type annotations.
import assert from "node:assert/strict";
import { test } from "node:test";
import { authorize } from "./authorize.ts";
import { bind } from "./bind.ts";
import { cache } from "./cache.ts";
import { callCount, countCalls } from "./count_calls.ts";
import { debounce } from "./debounce.ts";
import { delay } from "./delay.ts";
import { everyMethod } from "./every_method.ts";
import { retry } from "./retry.ts";
import { returns } from "./returns.ts";
import { settle, testWithClock } from "./testing/fake_time.ts";
import { DESCRIPTOR_KEY } from "./shared/descriptor_key.ts";
import { bind as shortBind } from "./short/bind.ts";
import { decorateLegacy } from "./testing/legacy_call.ts";
import { timed } from "./timed.ts";
import { timeout } from "./timeout.ts";

const KEY = Symbol("key");

const KINDS = {
  standard: (decorate, Class) =>
    decorate(Class, { kind: "class", name: Class.name, metadata: {} }),
  legacy: (decorate, Class) => decorate(Class),
};

/** One decorator of either kind that applies several, the first on top. */
function compose(...stack) {
  return (target, second, descriptor) =>
    descriptor
      ? stack.reduceRight((below, d) => d(target, second, below), descriptor)
      : stack.reduceRight((below, d) => d(below, second), target);
}

/** A hand-written retry, which gives a promise without being declared async. */
function tryTwice(target, _second, descriptor) {
  const wrap = (fn) =>
    function (...args) {
      const attempt = () => new Promise((done) => done(fn.apply(this, args)));
      return attempt().catch(attempt);
    };
  return descriptor ? { value: wrap(descriptor.value) } : wrap(target);
}

const WAITING = {
  retry: retry({ delay: 1 }),
  timeout: timeout({ ms: 1 }),
  "timed above retry": compose(timed({ report() {} }), retry({ delay: 1 })),
  "a hand-written retry": tryTwice,
};

function makeShop() {
  class Base {
    inherited() {}
  }
  return class Shop extends Base {
    static open() {}
    field = () => {};
    get total() {
      return assert.fail("the getter ran");
    }
    sell() {
      return this;
    }
    refund() {}
    [KEY]() {}
  };
}

for (const [kind, apply] of Object.entries(KINDS)) {
  test(`${kind}: it reaches the class's own methods, bar the exceptions`, () => {
    const seen = [];
    const note = (_, second) => void seen.push(second.name ?? second);
    const Shop = makeShop();
    const { refund } = Shop.prototype;
    assert.equal(apply(everyMethod(note, { except: ["refund"] }), Shop), Shop);
    assert.deepEqual(seen, ["sell", KEY]);
    assert.equal(Shop.prototype.refund, refund);
  });

  test(`${kind}: state is for each method of each instance`, () => {
    const Shop = apply(everyMethod(countCalls), makeShop());
    const [a, b] = [new Shop(), new Shop()];
    assert.equal(a.sell(), a);
    const counts = [
      callCount(a.sell, a),
      callCount(a.refund, a),
      callCount(b.sell, b),
    ];
    assert.deepEqual(counts, [1, 0, 0]);
    assert.deepEqual(Object.keys(Shop.prototype), []);
  });

  for (const [name, waits] of Object.entries(WAITING)) {
    testWithClock(`${kind}: under ${name}, sync stays sync`, async (clock) => {
      class Files {
        checks = 0;
        async remove(user) {
          return await (this.isOwner(user) ? "removed" : "refused");
        }
        isOwner(user) {
          this.checks++;
          return user.name === "ann";
        }
      }
      const files = new (apply(everyMethod(waits), Files))();
      assert.equal(await files.remove({ name: "bob" }), "refused");
      assert.equal(files.isOwner({ name: "ann" }), true);
      assert.throws(() => files.isOwner(null), TypeError);
      await clock.tickAsync(0);
      assert.deepEqual([files.checks, clock.countTimers()], [3, 0]);
    });
  }

  testWithClock(`${kind}: a promise counts without async`, async (clock) => {
    class Repo {
      tries = 0;
      count() {
        return ++this.tries < 3 ? Promise.reject("busy") : Promise.resolve(7);
      }
    }
    apply(everyMethod(compose(cache, retry({ delay: 1 }))), Repo);
    const repo = new Repo();
    assert.equal(await settle(clock, repo.count()), 7);
    assert.deepEqual([await repo.count(), repo.tries], [7, 3]);
  });

  testWithClock(`${kind}: only an async method may wait`, async (clock) => {
    for (const postpones of [delay({ ms: 1 }), debounce({ ms: 1 })]) {
      const runs = [];
      class Files {
        async save() {
          await runs.push("save");
        }
        isOwner() {
          runs.push("isOwner");
        }
      }
      const files = new (apply(everyMethod(postpones), Files))();
      assert.throws(() => files.isOwner(), /call of isOwner, .* "except"/);
      await settle(clock, files.save());
      assert.deepEqual(runs, ["save"]);
    }
  });

  test(`${kind}: a sync decorator keeps its say on a sync method`, () => {
    class Meter {
      tries = 0;
      read() {
        if (++this.tries < 2) throw new Error("busy");
        return 1.4;
      }
    }
    const stack = compose(cache, returns({ as: Math.round }), retry);
    const meter = new (apply(everyMethod(stack), Meter))();
    assert.deepEqual([meter.read(), meter.read(), meter.tries], [1, 1, 2]);
  });

  test(`${kind}: a sync error is never answered from a cache`, async () => {
    class Repo {
      find(id) {
        if (id < 0) throw new RangeError("bad id");
        return Promise.resolve(id);
      }
    }
    apply(everyMethod(compose(cache, retry({ delay: 1 }))), Repo);
    const repo = new Repo();
    assert.throws(() => repo.find(-1), RangeError);
    assert.equal(await repo.find(1), 1);
    assert.throws(() => repo.find(-1), /not declared async/);
  });

  test(`${kind}: a second everyMethod sees a sync method as sync`, () => {
    const Shop = apply(everyMethod(WAITING.retry), makeShop());
    apply(everyMethod(authorize({ allow: () => false })), Shop);
    assert.throws(() => new Shop().sell(), { name: "AuthorizationError" });
  });

  test(`${kind}: a decorator that only takes notes sees what is installed`, () => {
    const seen = new Set();
    const note = (target, _, it) => void seen.add(it?.value ?? target);
    assert.ok(seen.has(apply(everyMethod(note), makeShop()).prototype.sell));
  });

  test(`${kind}: the short legacy bind does not slip through`, () => {
    const Shop = makeShop();
    decorateLegacy(Shop.prototype, "sell", shortBind);
    apply(everyMethod(authorize({ allow: () => false })), Shop);
    assert.throws(new Shop().sell, { name: "AuthorizationError" });
  });

  test(`${kind}: a bound method that cannot be reached is refused`, () => {
    const Shop = makeShop();
    const get = Object.assign(() => {}, { [DESCRIPTOR_KEY]: undefined });
    Object.defineProperty(Shop.prototype, "sell", { get });
    assert.throws(() => apply(everyMethod(countCalls), Shop), /short @bind/);
  });

  test(`${kind}: bind holds from the start of the constructor`, () => {
    class Button {
      constructor() {
        this.handler = this.click;
      }
      click() {
        return this;
      }
    }
    const button = new (apply(everyMethod(bind), Button))();
    assert.equal(button.handler.call(undefined), button);
  });

  test(`${kind}: a method that bind made a getter does not slip through`, () => {
    const Shop = makeShop();
    decorateLegacy(Shop.prototype, "sell", bind);
    apply(everyMethod(authorize({ allow: () => false })), Shop);
    assert.throws(new Shop().sell, { name: "AuthorizationError" });
  });
}

test("after @, a decorator gets a method's context, and may replace it", () => {
  let seen;
  const shout = (method, context) => {
    seen = context;
    return () => method().toUpperCase();
  };
  @everyMethod(shout)
  class Greeter {
    greet() {
      return "hello";
    }
  }
  const greeter = new Greeter();
  assert.equal(greeter.greet(), "HELLO");
  assert.deepEqual([seen.kind, seen.name, seen.static, seen.private], [
    "method",
    "greet",
    false,
    false,
  ]);
  assert.equal(seen.access.get(greeter), greeter.greet);
  assert.equal(seen.access.has({}), false);
});

test("mistakes are refused", () => {
  assert.throws(() => everyMethod(makeShop()), /pass a decorator/);
  assert.throws(() => everyMethod(), /pass a decorator/);
  assert.throws(() => everyMethod(bind, { only: [] }), /unknown option "only"/);
  assert.throws(
    () => everyMethod(bind, { except: ["sel"] })(makeShop()),
    /names sel, but/,
  );
  assert.throws(() => everyMethod(bind)({}, "sell", {}), /put it on a class/);
  const register = (_, context) => context.addInitializer(() => {});
  assert.throws(
    () => KINDS.standard(everyMethod(register), makeShop()),
    /put that decorator on sell itself/,
  );
});
