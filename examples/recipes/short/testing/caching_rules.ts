// deno-lint-ignore-file require-await
// The rules of the short forms that keep a result.

import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert";
import { PassThrough, Readable } from "node:stream";
import { cache } from "../cache.ts";
import { cachedProperty } from "../cached_property.ts";
import { once } from "../once.ts";
import { FORMS } from "./forms.ts";
import { rule, settle, sleep } from "./harness.ts";
import { classWith, fail, isFailure, objectWith, Query } from "./subjects.ts";

for (const name of ["cache", "once"] as const) {
  rule(`${name} keeps a falsy result, for each instance and method`, () => {
    for (const falsy of [undefined, null, 0, "", false, NaN]) {
      let runs = 0;
      const Subject = classWith(FORMS[name].make(), () => (runs++, falsy));
      const [a, b] = [new Subject(), new Subject()];
      deepEqual([a.work(), a.work(), runs], [falsy, falsy, 1]);
      deepEqual([a.other(), b.work(), runs], [falsy, falsy, 3]);
    }
  });

  rule(`${name} shares a pending promise, and keeps no failure`, async () => {
    const outcomes = [fail, async () => fail(), async () => 7];
    const object = objectWith(FORMS[name].make(), () => outcomes.shift()!());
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
    ...[
      ...values,
      Symbol("a"),
      Symbol("a"),
      Symbol.for("a"),
      "a,b",
      "[]",
      '["string a","string b"]',
    ].map((value) => [value]),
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
  const usedUp = [new Response("a"), new ReadableStream(), [1].values(), {
    body: Readable.from(["a"]),
  }, { stream: new PassThrough(), getStream() {} } // As NestJS's StreamableFile.
  ];
  for (const result of [query, ...usedUp]) {
    throws(() => objectWith(cache(1), () => result).work(), /cannot share/);
  }
  equal(query.sent, false);
  const withGetter = {
    get author() {
      return fail();
    },
  };
  for (
    const data of [
      { then: "later" },
      { logger: new PassThrough() },
      withGetter,
      new Uint8Array(2),
    ]
  ) {
    equal(objectWith(cache(1), () => data).work(), data);
  }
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

rule("cache keeps an Observable, and a client that can subscribe", () => {
  const object = objectWith(cache(1), () => ({ subscribe() {} }));
  equal(object.work(), object.work());
});

rule("cache counts ttl from when a promise is fulfilled", async (clock) => {
  let runs = 0;
  const object = objectWith(
    cache(5, { ttl: 100 }),
    () => sleep(300).then(() => ++runs),
  );
  const pending = object.work();
  await clock.tickAsync(299);
  equal(object.work(), pending);
  await clock.tickAsync(100);
  equal(object.work(), pending);
  clock.tick(1);
  equal(await settle(clock, object.work()), 2);
});

rule("cache agrees with a list, over a seeded run of calls", () => {
  let seed = 7;
  const recent: number[] = [];
  let hasRun = false;
  const object = objectWith(cache(4), () => hasRun = true);
  for (let call = 0; call < 500; call++) {
    seed = seed * 48_271 % 2_147_483_647;
    const key = seed % 7;
    const place = recent.indexOf(key);
    hasRun = false;
    object.work(key);
    equal(hasRun, place === -1);
    recent.splice(place === -1 ? 3 : place, 1);
    recent.unshift(key);
  }
});

rule(
  "once does not repeat a result that the first caller uses up",
  async () => {
    const sync = objectWith(once, () => [1].values());
    deepEqual([...sync.work()], [1]);
    throws(() => sync.work(), /cannot repeat/);
    const async = objectWith(once, async () => new Response("a"));
    equal(await (await async.work()).text(), "a");
    await rejects(async.work(), /cannot repeat/);
    const connecting = objectWith(once, async () => new PassThrough());
    equal(await connecting.work(), await connecting.work());
  },
);

rule(
  "cachedProperty refuses a result that the first reader uses up",
  async () => {
    class Report {
      @cachedProperty
      get rows(): unknown {
        return [1].values();
      }
      @cachedProperty
      get response(): Promise<Response> {
        return Promise.resolve(new Response("a"));
      }
    }
    throws(() => new Report().rows, /cannot share/);
    await rejects(new Report().response, /cannot share/);
  },
);
