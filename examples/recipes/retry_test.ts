// @ts-nocheck: tests need no type annotations.
import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { test } from "node:test";
import { retry } from "./retry.ts";
import { DAY, settle, sleep, testWithClock } from "./testing/fake_time.ts";
import { timeout } from "./timeout.ts";

/** Fails `failures` times, and records when each attempt was made. */
function flaky(failures, style = "sync") {
  const times = [];
  const attempt = () => {
    times.push(Date.now());
    if (times.length <= failures) throw new Error(`failure ${times.length}`);
    return "done";
  };
  const fn = {
    sync: attempt,
    async: async () => await attempt(),
    promise: () => Promise.resolve().then(attempt),
  }[style];
  const waits = () => times.slice(1).map((time, i) => time - times[i]);
  return { fn, times, waits };
}

test("a sync function is retried at once and stays sync", () => {
  assert.equal(retry(flaky(2).fn)(), "done");
  assert.throws(retry(flaky(3).fn), { message: "failure 3" });
  assert.throws(retry(flaky(1).fn, { attempts: 1 }), { message: "failure 1" });
});

for (const style of ["async", "promise"]) {
  test(`a rejection is retried: ${style} function`, async () => {
    assert.equal(await retry(flaky(2, style).fn)(), "done");
    await assert.rejects(retry(flaky(9, style).fn)(), { message: "failure 3" });
  });
}

test("throws and rejections draw on the same attempts", async () => {
  let runs = 0;
  const mixed = retry(() => {
    if (++runs === 2) return Promise.reject(runs);
    throw runs;
  });
  await assert.rejects(mixed(), (last) => last === 3);
});

test("many attempts do not overflow the stack", () => {
  let runs = 0;
  const stubborn = retry(() => {
    if (++runs < 50_000) throw runs;
  }, { attempts: Infinity });
  stubborn();
  assert.equal(runs, 50_000);
});

testWithClock(
  "waits grow by factor, and none follows the last",
  async (clock) => {
    const cases = [
      [{ delay: 100 }, [100, 200, 400]],
      [{ delay: 100, maxDelay: 150 }, [100, 150, 150]],
      [{ delay: (error, n) => error.message.length * n }, [9, 18, 27]],
      [{ delay: () => DAY, maxDelay: 5 }, [5, 5, 5]],
      [{ delay: 100, factor: 1 }, [100, 100, 100]],
      [{ delay: 10 * DAY, factor: 3 }, [10 * DAY, 30 * DAY, 90 * DAY]],
    ];
    for (const [options, expected] of cases) {
      const { fn, times, waits } = flaky(9);
      const result = retry(fn, { attempts: 4, ...options })();
      await assert.rejects(settle(clock, result), { message: "failure 4" });
      assert.deepEqual(waits(), expected);
      assert.equal(Date.now(), times.at(-1));
    }
  },
);

testWithClock("jitter skips a random share of each wait", async (clock) => {
  const { fn, waits } = flaky(2);
  const real = Math.random;
  const draws = [0.5, 0];
  Math.random = () => draws.shift();
  try {
    await settle(clock, retry(fn, { delay: 100, jitter: 0.5 })());
  } finally {
    Math.random = real;
  }
  assert.deepEqual(waits(), [75, 200]);
});

test("factor or jitter without delay is refused", () => {
  assert.throws(() => retry(() => {}, { factor: 2 }), /add a "delay"/);
  assert.throws(() => retry(() => {}, { jitter: 1 }), /add a "delay"/);
});

test("when decides, from the error and the attempt", () => {
  const asked = [];
  const when = (error, attempt) => asked.push([error.message, attempt]) < 2;
  assert.throws(retry(flaky(9).fn, { attempts: 9, when }), /failure 2/);
  assert.deepEqual(asked, [["failure 1", 1], ["failure 2", 2]]);
  const later = () => Promise.resolve(false);
  assert.throws(retry(flaky(9).fn, { when: later }), /must answer at once/);
});

testWithClock("an abort ends the wait and the attempts", async (clock) => {
  const controller = new AbortController();
  const { fn, times } = flaky(9);
  const result = retry(fn, { delay: DAY, signal: controller.signal })();
  await clock.tickAsync(5);
  controller.abort("shutting down");
  await assert.rejects(result, (reason) => reason === "shutting down");
  assert.deepEqual([times.length, clock.countTimers()], [1, 0]);
});

testWithClock("an abort during an attempt starts no wait", async (clock) => {
  const controller = new AbortController();
  const fn = () => assert.fail(controller.abort("stop"));
  const result = retry(fn, { delay: DAY, signal: controller.signal })();
  await assert.rejects(result, (reason) => reason === "stop");
  assert.equal(clock.countTimers(), 0);
});

test("an aborted signal allows no attempt", async () => {
  const signal = AbortSignal.abort();
  assert.throws(retry(flaky(0).fn, { signal }), { name: "AbortError" });
  const result = retry(flaky(0, "async").fn, { signal })();
  await assert.rejects(result, { name: "AbortError" });
});

testWithClock("no listener stays on the signal", async (clock) => {
  const { signal } = new AbortController();
  const result = retry(flaky(2).fn, { delay: 10, signal })();
  await clock.tickAsync(1);
  assert.equal(getEventListeners(signal, "abort").length, 1);
  await settle(clock, result);
  assert.equal(getEventListeners(signal, "abort").length, 0);
});

test("a wait that makes no sense is refused", async () => {
  assert.throws(() => retry(() => {}, { maxDelay: 1 }), /add a "delay"/);
  assert.throws(
    () => retry(() => {}, { delay: () => 1, factor: 2 }),
    /remove "factor"/,
  );
  for (const ms of [NaN, -1, "5", undefined]) {
    await assert.rejects(
      retry(flaky(9).fn, { delay: () => ms })(),
      (error) =>
        /"delay" must give/.test(error.message) &&
        error.cause.message === "failure 1",
    );
  }
});

testWithClock("onRetry hears of each failure but the last", async (clock) => {
  for (const [delay, waits] of [[undefined, [0, 0]], [10, [10, 20]]]) {
    const heard = [];
    const onRetry = (error, ...rest) => heard.push([error.message, ...rest]);
    const result = retry(flaky(9, "async").fn, { delay, onRetry })();
    await assert.rejects(settle(clock, result), /failure 3/);
    assert.deepEqual(heard, [["failure 1", 1, waits[0]], [
      "failure 2",
      2,
      waits[1],
    ]]);
  }
});

testWithClock(
  "a signal among the arguments stops that call alone",
  async (clock) => {
    for (const pass of [(signal) => signal, (signal) => ({ signal })]) {
      const { fn, times } = flaky(2);
      const load = retry(fn, { delay: 10 });
      const controller = new AbortController();
      const [stopped, other] = [load("a", pass(controller.signal)), load("b")];
      controller.abort("left");
      await assert.rejects(stopped, (reason) => reason === "left");
      assert.deepEqual([await settle(clock, other), times.length], ["done", 3]);
    }
  },
);

testWithClock(
  "stacked with timeout, an abort or the deadline ends it",
  async (clock) => {
    const [limit, again] = [
      timeout({ ms: 15, signalAt: 0 }),
      retry({ attempts: 9, delay: 10 }),
    ];
    for (const stack of [(fn) => again(limit(fn)), (fn) => limit(again(fn))]) {
      const { fn, times } = flaky(9, "async");
      const controller = new AbortController();
      const result = stack(fn)(controller.signal);
      controller.abort("left");
      await assert.rejects(
        settle(clock, result),
        (reason) => reason === "left",
      );
      assert.equal(times.length, 1);
    }
    const { fn, times } = flaky(9, "async");
    await assert.rejects(settle(clock, limit(again(fn))()), {
      name: "TimeoutError",
    });
    assert.equal(times.length, 2);
  },
);

testWithClock("when and onRetry get the call's this", async (clock) => {
  class Api {
    lines = [];
    @retry({
      delay: 10,
      when() {
        return this.lines.length === 0;
      },
      onRetry(error, attempt, ms) {
        this.lines.push(`${error.message} ${attempt} ${ms}`);
      },
    })
    load() {
      return Promise.reject(new Error("busy"));
    }
  }
  const apis = [new Api(), new Api()];
  await settle(clock, Promise.allSettled(apis.map((api) => api.load())));
  assert.deepEqual(apis.map(({ lines }) => lines), [
    ["busy 1 10"],
    ["busy 1 10"],
  ]);
});

testWithClock(
  "retryAfter is a least wait, which nothing shortens",
  async (clock) => {
    const asked = [60_000, undefined, NaN, -1, 1];
    const waits = [];
    const load = retry(() => Promise.reject(asked.shift()), {
      attempts: 6,
      delay: 100,
      maxDelay: 50,
      jitter: 0.5,
      retryAfter: (ms) => ms,
      onRetry: (_error, _attempt, ms) => waits.push(ms),
    });
    const failure = assert.rejects(load());
    await clock.tickAsync(59_999);
    assert.deepEqual(waits, [60_000]);
    await settle(clock, failure);
    assert.deepEqual(waits.map((ms) => ms >= 25 && ms <= 50), [
      false,
      true,
      true,
      true,
      true,
    ]);
  },
);

test("retryAfter needs a delay, and Infinity ends the attempts", async () => {
  const retryAfter = () => Infinity;
  assert.throws(() => retry(() => {}, { retryAfter }), /add a "delay"/);
  const load = retry(() => assert.fail("gone"), { delay: 1, retryAfter });
  await assert.rejects(load(), /gone/);
});

testWithClock(
  "an async onRetry is awaited, and may fail the call",
  async (clock) => {
    let token = "expired";
    const load = (onRetry) =>
      retry(
        async () => token === "fresh" ? token : await Promise.reject(token),
        { attempts: 2, onRetry },
      )();
    await assert.rejects(
      load(() => Promise.reject(new Error("no session"))),
      /no session/,
    );
    const renew = async () => token = await sleep(50, "fresh");
    assert.equal(await settle(clock, load(renew)), "fresh");
  },
);

const post = () =>
  new Request("http://shop.invalid/", { method: "POST", body: "x" });
const BODIES = {
  "a Request": [post, (request) => new Request(request).text()],
  "a web stream": [
    () => new Blob(["x"]).stream(),
    (stream) => new Response(stream).text(),
  ],
  "a Node stream as body": [
    () => ({ body: Readable.from(["x"]) }),
    ({ body }) => body.toArray(),
  ],
  "an iterator as data": [
    () => ({ data: ["x"].values() }),
    ({ data }) => [...data],
  ],
  "an iterator": [() => ["x"].values(), (rows) => [...rows]],
};

for (const [what, [make, read]] of Object.entries(BODIES)) {
  test(`after an attempt uses up ${what}, the caller gets its error`, async () => {
    let attempts = 0;
    const send = retry(async (body) => {
      attempts++;
      await read(body);
      throw new Error("status 503");
    });
    await assert.rejects(send(make()), /status 503/);
    assert.equal(attempts, 1);
  });
}

test("a Request that is cloned, or was read before, is retried", async () => {
  const readBefore = post();
  await readBefore.text();
  for (const request of [post(), readBefore]) {
    let attempts = 0;
    const send = retry(async (request) => {
      if (!request.bodyUsed) await request.clone().text();
      return ++attempts < 3 ? assert.fail("status 503") : "sent";
    });
    assert.equal(await send(request), "sent");
  }
});
