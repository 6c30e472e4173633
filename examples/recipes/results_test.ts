// @ts-nocheck: tests need no type annotations.
// Results that are more than a value or a plain promise, by every recipe.
import assert from "node:assert/strict";
import { Duplex, PassThrough, Readable } from "node:stream";
import { test } from "node:test";
import { cache, cacheInfo } from "./cache.ts";
import { cachedProperty } from "./cached_property.ts";
import { once } from "./limit_calls.ts";
import { log } from "./log.ts";
import { retry } from "./retry.ts";
import { captureConsole } from "./testing/capture_console.ts";
import { WRAPPING } from "./testing/catalog.ts";
import { settle, testWithClock } from "./testing/fake_time.ts";
import { timeout } from "./timeout.ts";

/** As a query builder does, it sends itself each time that it is awaited. */
class Query {
  #text = "delete from users";
  constructor(sent, failures = 0) {
    Object.assign(this, { sent, failures });
  }
  where(condition) {
    this.#text += ` where ${condition}`;
    return this;
  }
  then(resolve, reject) {
    const runs = this.sent.push(this.#text);
    if (runs > this.failures) resolve(runs);
    else reject(new Error("deadlock"));
  }
}

function asGetter(fn) {
  class Host {
    @cachedProperty
    get value() {
      return fn();
    }
  }
  const host = new Host();
  return () => host.value;
}

const KEEPERS = { cache, once, cachedProperty: asGetter };
const REPLACING = ["cache", "once", "retry", "returns", "timeout"];
// These call the function later, when the caller already holds a promise.
const CALLING_LATER = ["delay", "debounce"];

for (const { title, recipe, options } of WRAPPING) {
  if (CALLING_LATER.includes(title)) continue;
  const check = (name, body) =>
    testWithClock(
      `${title}: ${name}`,
      (clock) => captureConsole("warn", () => body(clock)),
    );

  check(
    "a lazy query runs when it is awaited, with its filter",
    async (clock) => {
      const sent = [];
      const query = recipe(() => new Query(sent), options)();
      await clock.tickAsync(1);
      assert.deepEqual(sent, []);
      assert.equal(await query.where("id = 7"), 1);
      assert.deepEqual([sent, clock.countTimers()], [[
        "delete from users where id = 7",
      ], 0]);
    },
  );

  check("a promise keeps its extra members", async () => {
    class Task extends Promise {
      abort() {
        return "aborted";
      }
    }
    const extended = Object.assign(Promise.resolve(7), {
      abort: () => "aborted",
    });
    for (const promise of [extended, Task.resolve(7)]) {
      const result = recipe(() => promise, options)();
      assert.ok(result instanceof Promise);
      assert.deepEqual([result.abort(), await result], ["aborted", 7]);
    }
  });

  if (REPLACING.includes(recipe.name)) continue;
  check("gives back the very thenable", () => {
    const extended = Object.assign(Promise.resolve(), { child: 1 });
    for (const thenable of [new Query([]), extended]) {
      assert.equal(recipe(() => thenable, options)(), thenable);
    }
  });
}

test("log reports how a promise with extra members ended", async () => {
  const lines = [];
  const spawn = () => Object.assign(Promise.resolve(0), { child: 1 });
  await log(spawn, { write: (line) => lines.push(line) })();
  assert.deepEqual(lines, ["spawn()", "spawn returned 0"]);
});

for (const [name, keep] of Object.entries(KEEPERS)) {
  test(`${name}: an awaited query is sent once, or again if it failed`, async () => {
    const sent = [];
    const remove = keep(() => new Query(sent, 1));
    await assert.rejects(remove(), /deadlock/);
    assert.deepEqual(await Promise.all([remove(), remove()]), [2, 2]);
    assert.equal(await remove(), 2);
  });
}

for (const name of ["cache", "cachedProperty"]) {
  test(`${name}: one caller's filter does not reach the next`, async () => {
    const sent = [];
    const remove = KEEPERS[name](() => new Query(sent));
    await remove().where("id = 7");
    await remove().where("id = 8");
    assert.equal(sent[1], "delete from users where id = 8");
  });
}

test("retry builds a query again, but never without its filter", async () => {
  const [bare, filtered] = [[], []];
  assert.equal(await retry(() => new Query(bare, 2))(), 3);
  const query = retry(() => new Query(filtered, 1))().where("id = 7");
  await assert.rejects(Promise.resolve(query), /deadlock/);
  assert.deepEqual(filtered, ["delete from users where id = 7"]);
});

testWithClock(
  "timeout limits a query that the caller extends",
  async (clock) => {
    const stuck = Object.assign(new Query([]), { then() {} });
    const query = timeout(() => stuck, { ms: 10 })().where("id = 7");
    await assert.rejects(settle(clock, query), { name: "TimeoutError" });
  },
);

const ONE_SHOTS = {
  "an iterator": () => [1].values(),
  "an async generator": async function* () {},
  "a web stream": () => new ReadableStream(),
  "a Node stream": () => Readable.from([]),
  "a transformed stream": () => new PassThrough(),
  "a stream in a property": () => ({ stream: Readable.from([]) }),
  "a web stream in a property": () => ({ body: new ReadableStream() }),
  "a response in a property": () => ({ response: new Response("body") }),
  "a list of streams": () => [new PassThrough()],
  "a response": () => {
    const response = new Response("body");
    response.text();
    return response;
  },
};

for (const [what, make] of Object.entries(ONE_SHOTS)) {
  for (const [name, keep] of Object.entries(KEEPERS)) {
    test(`${name}: ${what} is not handed out twice`, async () => {
      const [now, later] = [keep(() => make()), keep(async () => await make())];
      if (name === "once") await Promise.all([now(), later()]);
      const message = new RegExp(`^${name}: .* can be read only once`);
      assert.throws(now, { message });
      await assert.rejects(later(), { message });
    });
  }
}

test("what can be read again, or written to, is shared", () => {
  const observable = { subscribe() {}, pipe() {} };
  const selection = Object.assign([1], { next() {} });
  const logger = new PassThrough().resume();
  const client = {
    socket: new Duplex(),
    logger,
    get body() {
      return assert.fail("the getter ran");
    },
  };
  const response = new Response("body");
  response.text();
  const values = [new Set([1]), selection, new Duplex(), observable, client];
  for (const value of [...values, { data: "body", response }]) {
    for (const keep of Object.values(KEEPERS)) {
      const get = keep(() => value);
      assert.ok(get() === value && get() === value);
    }
  }
});

test("once does not repeat a result whose stream has been read", async () => {
  const download = once(() => ({ stream: Readable.from(["a,b"]) }));
  assert.deepEqual(await download().stream.toArray(), ["a,b"]);
  assert.throws(download, /can be read only once/);
});

test("a refused result leaves no entry, and an unread response repeats", async () => {
  const load = cache(async () => await new Response("body"));
  await assert.rejects(load(), /only once/);
  assert.equal(cacheInfo(load).size, 0);
  const ping = once(async () => await new Response("pong"));
  assert.equal(await ping(), await ping());
});

test("retry and timeout refuse an Observable, and name the operator", async () => {
  let calls = 0;
  const watch = () => ({ subscribe() {}, pipe() {}, call: ++calls });
  assert.throws(retry(watch), /an Observable; pipe it through the retry op/);
  await assert.rejects(retry(watch, { delay: 1 })(), /an Observable/);
  await assert.rejects(timeout(watch, { ms: 1 })(), /the timeout operator/);
  assert.equal(calls, 3);
});
