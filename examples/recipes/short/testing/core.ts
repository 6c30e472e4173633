// deno-lint-ignore-file no-explicit-any require-await
// The one table that both kinds of short form are held to. It is compiled and
// run once beside each kind, so every `@` here is real.

import {
  deepStrictEqual as deepEqual,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert";
import { authorize } from "../authorize.ts";
import { bind } from "../bind.ts";
import { cache } from "../cache.ts";
import { cachedProperty } from "../cached_property.ts";
import { callCount, countCalls } from "../count_calls.ts";
import { dataclass } from "../dataclass.ts";
import { debounce } from "../debounce.ts";
import { delay } from "../delay.ts";
import { deprecated } from "../deprecated.ts";
import { everyMethod } from "../every_method.ts";
import { inject, injected } from "../inject.ts";
import { limitCalls } from "../limit_calls.ts";
import { log } from "../log.ts";
import { once } from "../once.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { throttle } from "../throttle.ts";
import { timed } from "../timed.ts";
import { timeout } from "../timeout.ts";
import { totalOrdering } from "../total_ordering.ts";
import { rule, settle, sleep } from "./harness.ts";

type Body = (this: unknown, ...args: unknown[]) => any;

/** A class with two methods that run `body`, under one use of `decorator`. */
function classWith(decorator: any, body: Body) {
  class Subject {
    @decorator
    work(...args: unknown[]): any {
      return body.apply(this, args);
    }
    @decorator
    other(...args: unknown[]): any {
      return body.apply(this, args);
    }
  }
  return Subject;
}

const objectWith = (decorator: any, body: Body) =>
  new (classWith(decorator, body))();

/** A query that is sent when something calls its `then`. */
class Query {
  sent = false;
  then(done: () => void): void {
    this.sent = true;
    done();
  }
}

class LazyPromise extends Promise<void> {
  sent = false;
  override then(...handlers: any[]): any {
    this.sent = true;
    return super.then(...handlers);
  }
}

const failure = new Error("out of stock");
const isFailure = (error: unknown) => error === failure;
const fail = (): never => {
  throw failure;
};

const SYNC = {
  authorize: () => authorize(() => true),
  bind: () => bind,
  cache: () => cache(5),
  countCalls: () => countCalls,
  deprecated: () => deprecated("use another"),
  limitCalls: () => limitCalls(5),
  log: () => log,
  once: () => once,
  returns: () => returns((value) => value),
  timed: () => timed,
};
const WAITING = {
  delay: () => delay(10),
  retry: () => retry(2, 10),
  timeout: () => timeout(10),
};
const POSTPONING = {
  debounce: () => debounce(10),
  throttle: () => throttle(10),
};

/** Every decorator that wraps a method, made afresh by each call. */
export const WRAPPING = {
  ...SYNC,
  ...WAITING,
  ...POSTPONING,
  inject: () => inject(() => 1),
};

for (const [name, make] of Object.entries(WRAPPING)) {
  rule(`${name} passes on this and the arguments`, async (clock) => {
    const calls: unknown[][] = [];
    const object = objectWith(make(), function (...args) {
      calls.push([this === object, ...args]);
    });
    Object.freeze(object);
    await settle(clock, object.work(...name === "inject" ? [] : [1], "a"));
    deepEqual(calls, [[true, 1, "a"]]);
  });

  rule(`${name} keeps the method's name`, () => {
    equal(objectWith(make(), fail).work.name, "work");
  });
}

for (const [name, make] of Object.entries({ ...SYNC, ...WAITING })) {
  rule(`${name} passes on a promise's value and its error`, async (clock) => {
    const good = objectWith(make(), async () => 7);
    equal(await settle(clock, good.work()), 7);
    const bad = objectWith(make(), async () => fail());
    await rejects(settle(clock, bad.work()), isFailure);
  });
}

for (const [name, make] of Object.entries(SYNC)) {
  rule(`${name} passes on a result and an error at once`, () => {
    equal(objectWith(make(), () => 7).work(), 7);
    throws(() => objectWith(make(), fail).work(), isFailure);
  });

  if (name === "cache" || name === "returns") continue;
  rule(`${name} neither starts nor replaces a lazy thenable`, async (clock) => {
    for (const lazy of [new Query(), new LazyPromise((done) => done())]) {
      equal(objectWith(make(), () => lazy).work(), lazy);
      await clock.runAllAsync();
      equal(lazy.sent, false);
    }
  });
}

for (const name of ["cache", "once"] as const) {
  rule(`${name} keeps a falsy result, for each instance and method`, () => {
    for (const falsy of [undefined, null, 0, "", false, NaN]) {
      let runs = 0;
      const Subject = classWith(SYNC[name](), () => (runs++, falsy));
      const [a, b] = [new Subject(), new Subject()];
      deepEqual([a.work(), a.work(), runs], [falsy, falsy, 1]);
      deepEqual([a.other(), b.work(), runs], [falsy, falsy, 3]);
    }
  });

  rule(`${name} shares a pending promise, and keeps no failure`, async () => {
    const outcomes = [fail, async () => fail(), async () => 7];
    const object = objectWith(SYNC[name](), () => outcomes.shift()!());
    throws(() => object.work(), isFailure);
    const pending = object.work();
    equal(object.work(), pending);
    await rejects(pending, isFailure);
    deepEqual([await object.work(), await object.work()], [7, 7]);
  });
}

rule("cache drops the least recently used result", () => {
  const runs: unknown[] = [];
  const object = objectWith(cache(2), (key) => runs.push(key));
  for (const key of "abacab") object.work(key);
  equal(runs.join(""), "abcb");
});

rule("cache tells apart all arguments that differ", () => {
  let runs = 0;
  const object = objectWith(cache(100), () => ++runs);
  const values = [1, "1", 1n, null, undefined, NaN, {}, {}, [], new Map()];
  const calls = [
    ...[...values, Symbol("a"), Symbol("a"), "a,b"].map((value) => [value]),
    ["a", "b"],
    [],
  ];
  for (const args of [...calls, ...calls]) object.work(...args);
  equal(runs, calls.length);
});

rule("cache keeps a newer entry when an evicted one rejects", async (clock) => {
  let runs = 0;
  const object = objectWith(cache(1), async () => {
    if (++runs === 1) await sleep(10).then(fail);
  });
  const evicted = object.work("a");
  object.work("b");
  const newer = object.work("a");
  await rejects(settle(clock, evicted), isFailure);
  equal(object.work("a"), newer);
});

rule("cache refuses a result that it cannot share", async () => {
  const query = new Query();
  const usedUp = [new Response("a"), new ReadableStream(), [1].values()];
  for (const result of [query, { subscribe() {} }, ...usedUp]) {
    throws(() => objectWith(cache(1), () => result).work(), /cannot share/);
  }
  equal(query.sent, false);
  const data = { subscribe: true, then: "later" };
  equal(objectWith(cache(1), () => data).work(), data);
  const fetching = objectWith(cache(1), async () => new Response("a"));
  await rejects(fetching.work(), /cannot share/);
});

rule("cachedProperty keeps a value for each instance and getter", async () => {
  const outcomes = [fail, async () => fail(), () => undefined, () => 1];
  const query = new Query();
  class Report {
    @cachedProperty
    get total(): unknown {
      return outcomes.shift()!();
    }
    @cachedProperty
    get query(): [Report, Query] {
      return [this, query];
    }
    @cachedProperty
    get lazy(): Query {
      return query;
    }
  }
  const report = Object.freeze(new Report());
  throws(() => report.total, isFailure);
  await rejects(report.total as Promise<unknown>, isFailure);
  deepEqual([report.total, report.total], [undefined, undefined]);
  equal(new Report().total, 1);
  equal(report.query, report.query);
  equal(report.query[0], report);
  equal(report.lazy, query);
  await Promise.resolve();
  equal(query.sent, false);
});

rule("once, limitCalls and countCalls see through a Proxy", () => {
  const both = (decorator: unknown) => {
    let runs = 0;
    const object = objectWith(decorator, () => ++runs);
    object.work();
    return new Proxy(object, {});
  };
  equal(both(once).work(), 1);
  throws(() => both(limitCalls(1)).work(), RangeError);
  const counted = both(countCalls);
  counted.work();
  equal(callCount(counted, "work"), 2);
  deepEqual(Reflect.ownKeys({ ...counted }), []);
});

rule("countCalls counts for each instance and method, failures too", () => {
  class Base extends classWith(countCalls, fail) {
    override work(): void {
      throws(() => super.work(), isFailure);
    }
  }
  const [a, b] = [new Base(), new Base()];
  a.work();
  a.work();
  deepEqual(
    [callCount(a, "work"), callCount(a, "other"), callCount(b, "work")],
    [2, 0, 0],
  );
});

rule("limitCalls has an allowance for each instance and method", () => {
  const Subject = classWith(limitCalls(2), () => "ran");
  const object = new Subject();
  deepEqual([object.work(), object.work()], ["ran", "ran"]);
  throws(() => object.work(), /^RangeError: work is past its call limit/);
  deepEqual([object.other(), new Subject().work()], ["ran", "ran"]);
});

rule("authorize lets a call through only on true", () => {
  class Clerk {
    limit = 50;
    @authorize(function (this: Clerk, amount: number) {
      return amount <= this.limit;
    })
    refund(amount: number, _reason: string): number {
      return amount;
    }
  }
  equal(new Clerk().refund(50, "late"), 50);
  const refusal = { name: "AuthorizationError" };
  throws(() => new Clerk().refund(51, "late"), refusal);
  const promising = authorize((async () => true) as any);
  throws(() => objectWith(promising, fail).work(), refusal);
});

rule("an async method is refused with a rejection", async () => {
  class Safe {
    @authorize(() => false)
    async open(): Promise<void> {}
    @limitCalls(0)
    async guess(): Promise<void> {}
  }
  await rejects(new Safe().open(), { name: "AuthorizationError" });
  await rejects(new Safe().guess(), RangeError);
});

rule("debounce runs the last call of each instance and method", (clock) => {
  const runs: unknown[] = [];
  const Subject = classWith(debounce(10), (text) => runs.push(text));
  const [a, b] = [new Subject(), new Subject()];
  a.work("dropped");
  a.other("other");
  b.work("b");
  clock.tick(9);
  a.work("last");
  clock.tick(9);
  deepEqual(runs, ["other", "b"]);
  clock.tick(1);
  deepEqual(runs, ["other", "b", "last"]);
});

rule("throttle runs the first call, then the latest in time", (clock) => {
  const runs: string[] = [];
  const start = clock.now;
  const Subject = classWith(
    throttle(10),
    (text) => runs.push(`${text} ${clock.now - start}`),
  );
  const [a, b] = [new Subject(), new Subject()];
  a.work("first");
  a.other("other");
  b.work("b");
  equal(clock.countTimers(), 0);
  for (const text of ["dropped", "latest", "next"]) {
    clock.tick(4);
    a.work(text);
  }
  clock.runAll();
  deepEqual(runs, ["first 0", "other 0", "b 0", "latest 10", "next 20"]);
});

rule("delay waits before each call", async (clock) => {
  const start = clock.now;
  const object = objectWith(delay(10), async () => clock.now - start);
  const calls = Promise.all([object.work(), object.work()]);
  deepEqual(await settle(clock, calls), [10, 10]);
});

rule("retry doubles its wait, and stops at a success", async (clock) => {
  for (const [succeedsAt, times] of [[3, "0,10,30"], [9, "0,10,30,70"]]) {
    const start = clock.now;
    const runs: number[] = [];
    const object = objectWith(retry(4, 10), async () => {
      if (runs.push(clock.now - start) !== succeedsAt) fail();
    });
    await settle(clock, object.work().catch(isFailure));
    equal(runs.join(), times);
  }
});

rule("timeout rejects a late call, and clears its timer", async (clock) => {
  const object = objectWith(timeout(10), (ms) => sleep(ms as number));
  const prompt = object.work(9);
  await clock.tickAsync(9);
  await prompt;
  equal(clock.countTimers(), 0);
  await rejects(settle(clock, object.work(11)), {
    name: "TimeoutError",
    message: "work timed out after 10 ms",
  });
});

for (const [name, make] of Object.entries(WAITING)) {
  rule(`${name} stops when the caller aborts`, async (clock) => {
    let runs = 0;
    const object = objectWith(make(), () => {
      runs++;
      return name === "retry" ? Promise.reject(failure) : new Promise(() => {});
    });
    const caller = new AbortController();
    const isReason = (error: unknown) => error === caller.signal.reason;
    const call = object.work("a", caller.signal);
    await clock.tickAsync(5);
    caller.abort();
    await rejects(call, isReason);
    await rejects(object.work("a", caller.signal), isReason);
    equal(runs, name === "delay" ? 0 : 1);
  });
}

rule("log prints the call, and how it ended", async (_clock, printed) => {
  const promise = Promise.resolve(7);
  objectWith(log, () => 7).work(1, "a");
  equal(objectWith(log, () => promise).work(), promise);
  await promise;
  throws(() => objectWith(log, fail).work());
  await rejects(objectWith(log, async () => fail()).work());
  deepEqual(printed.filter((_line, index) => index % 2 === 1 || index === 0), [
    ["work", "called with", [1, "a"]],
    ["work", "returned", 7],
    ["work", "resolved to", 7],
    ["work", "threw", failure],
    ["work", "rejected with", failure],
  ]);
});

rule("timed measures until a promise settles", async (clock, printed) => {
  const promise = sleep(30);
  equal(objectWith(timed, () => promise).work(), promise);
  await settle(clock, promise);
  const failing = objectWith(timed, () => sleep(5).then(fail));
  await rejects(settle(clock, failing.work()));
  deepEqual(printed, [
    ["work took 30.0 ms"],
    ["work failed after 5.0 ms:", failure],
  ]);
});

rule("deprecated warns once for each method", (_clock, printed) => {
  const Subject = classWith(deprecated("use total"), () => {});
  for (const object of [new Subject(), new Subject()]) object.work();
  new Subject().other();
  deepEqual(printed.flat(), [
    "work is deprecated: use total",
    "other is deprecated: use total",
  ]);
});

rule("bind gives one function, and leaves super and overrides whole", () => {
  class Button {
    label = "OK";
    @bind
    click(): string {
      return this.label;
    }
  }
  class Loud extends Button {
    @bind
    override click(): string {
      return `${super.click()}!`;
    }
  }
  const button = new Loud();
  const { click } = button;
  deepEqual([click(), click(), button.click()], ["OK!", "OK!", "OK!"]);
  equal(button.click, click);
  ok(new Loud().click !== click);
  deepEqual(Object.keys(button), ["label"]);
  button.click = () => "spy";
  deepEqual([button.click(), new Loud().click()], ["spy", "OK!"]);
});

rule("inject provides afresh for each call", () => {
  const ids = [2, 1];
  class Orders {
    @inject(() => ids.pop() ?? 0)
    place(id: number, item: string): string {
      return item ? `${id} ${item}` : fail();
    }
  }
  const orders = new Orders();
  const place = injected(orders.place, orders);
  deepEqual([place("tea"), place("milk")], ["1 tea", "2 milk"]);
  throws(() => place(""), isFailure);
});

rule("returns converts a result, and the value of a thenable", async () => {
  const round = (body: Body) => objectWith(returns(Math.round), body).work();
  equal(round(() => 1.6), 2);
  equal(round(() => ({ then: "later" })), NaN);
  equal(await round(async () => 1.6), 2);
  equal(await round(() => ({ then: (done: Body) => done(1.6) })), 2);
});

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

rule("totalOrdering adds the comparisons that the class lacks", () => {
  @totalOrdering
  class Size {
    constructor(readonly bytes: number) {}
    compareTo(other: Size): number {
      return this.bytes - other.bytes;
    }
    eq(): string {
      return "own";
    }
  }
  const against = (bytes: number) =>
    ["lt", "le", "eq", "ge", "gt"]
      .map((name) => (new Size(2) as any)[name](new Size(bytes))).join();
  equal(against(3), "true,true,own,false,false");
  equal(against(2), "false,true,own,true,false");
  equal(against(1), "false,false,own,true,true");
});

rule("dataclass compares and prints fields, accessors included", () => {
  @dataclass
  class Box {
    declare equals: (other: unknown) => boolean;
    content: unknown;
    #label = "";
    // What `accessor` stands for. Deno cannot compile it with legacy decorators.
    get label(): string {
      return this.#label;
    }
    set label(value) {
      this.#label = value;
    }
    constructor(content: unknown, label = "a") {
      this.content = content;
      this.label = label;
    }
  }
  class Crate extends Box {}
  const contents = () => [NaN, null, 0, [1], [1, 2], new Date(5), new Box(1)];
  for (const [i, a] of contents().entries()) {
    for (const [j, b] of contents().entries()) {
      equal(new Box(a).equals(new Box(b)), i === j, `${i} and ${j}`);
    }
  }
  for (const other of [new Box(1, "b"), new Crate(1), { content: 1 }, null]) {
    equal(new Box(1).equals(other), false);
  }
  equal(new Crate(1).equals(new Crate(1, "b")), false);
  equal(String(new Crate(1)), "Crate(content=1, label=a)");
});
