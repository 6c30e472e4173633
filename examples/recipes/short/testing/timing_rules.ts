// deno-lint-ignore-file require-await
// The rules of the short forms that wait.

import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
} from "node:assert";
import { Readable } from "node:stream";
import { debounce } from "../debounce.ts";
import { delay } from "../delay.ts";
import { retry } from "../retry.ts";
import { throttle } from "../throttle.ts";
import { timeout } from "../timeout.ts";
import { FORMS } from "./forms.ts";
import { type Clock, rule, settle, sleep } from "./harness.ts";
import { classWith, fail, failure, isFailure, objectWith } from "./subjects.ts";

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

for (const [name, form] of Object.entries({ debounce, throttle })) {
  rule(`${name} gives an async method's callers the outcome`, async (clock) => {
    const saved: string[] = [];
    class Editor {
      @form(10)
      async save(text: string): Promise<void> {
        await sleep(5);
        saved.push(text || fail());
      }
      @form(10)
      draw(): void {}
    }
    const editor = new Editor();
    const seen = (text: string) => editor.save(text).then(() => saved.at(-1));
    const calls = Promise.all(["first", "dropped", "last"].map(seen));
    deepEqual((await settle(clock, calls) as string[]).slice(1), [
      "last",
      "last",
    ]);
    await rejects(settle(clock, editor.save("")), isFailure);
    deepEqual([editor.draw(), editor.draw()], [undefined, undefined]);
    clock.runAll();
  });
}

rule("retry never waits less for having doubled too far", async (clock) => {
  const times: number[] = [];
  const object = objectWith(retry(3, 2 ** 30), async () => {
    times.push(clock.now);
    fail();
  });
  await rejects(settle(clock, object.work()), isFailure);
  deepEqual(times.map((time) => time - times[0]!), [
    0,
    2 ** 30,
    3 * 2 ** 30 - 1,
  ]);
});

for (const name of ["debounce", "debounceBy", "throttle"] as const) {
  const { make } = FORMS[name];
  rule(`${name} never lets a slow run overwrite a newer run`, async (clock) => {
    const stored: string[] = [];
    class Drafts {
      @make()
      async save(text: string, latency: number): Promise<void> {
        await sleep(latency);
        stored.push(text);
      }
    }
    const drafts = new Drafts();
    const calls = [drafts.save("old", 200)];
    for (const text of ["replaced", "new"]) {
      await clock.tickAsync(50);
      calls.push(drafts.save(text, 1));
    }
    await settle(clock, Promise.all(calls));
    deepEqual(stored, ["old", "new"]);
  });

  rule(
    `${name} prints an error that no caller could catch`,
    async (clock, printed) => {
      // The method is not declared async, so its callers get no promise.
      const object = objectWith(
        make(),
        (ok) => ok ? undefined : Promise.reject(failure),
      );
      deepEqual([object.work(true), object.work(false)], [
        undefined,
        undefined,
      ]);
      await clock.runAllAsync();
      const throwing = objectWith(make(), (ok) => ok || fail());
      throwing.work(true);
      throwing.work(false);
      await clock.runAllAsync();
      deepEqual(
        printed.flat(),
        Array(2).fill("work failed: Error: out of stock"),
      );
    },
  );
}

/** The times at which a method that always fails is tried. */
async function attemptsUnder(
  clock: Clock,
  decorator: unknown,
  ...args: unknown[]
): Promise<number[]> {
  const start = clock.now;
  const times: number[] = [];
  const object = objectWith(decorator, async (use) => {
    times.push(clock.now - start);
    if (typeof use === "function") await use();
    fail();
  });
  await rejects(settle(clock, object.work(...args)), isFailure);
  return times;
}

rule("retry asks `when`, with the error and the attempt", async (clock) => {
  const when = (error: unknown, attempt: number) =>
    isFailure(error) && attempt < 2;
  deepEqual(await attemptsUnder(clock, retry(5, 10, { when })), [0, 10]);
  deepEqual(
    await attemptsUnder(clock, retry(5, 10, { when: async () => false })),
    [0],
  );
  for (const callback of ["when", "retryAfter"]) {
    const options = { [callback]: async () => fail() };
    const object = objectWith(retry(2, 10, options), () => Promise.reject(503));
    await rejects(object.work(), isFailure);
  }
});

rule(
  "retry waits for retryAfter at least, whatever the jitter",
  async (clock) => {
    const times = (least: number | undefined, jitter = 0) =>
      attemptsUnder(clock, retry(3, 10, { retryAfter: () => least, jitter }));
    deepEqual(await times(60_000, 1), [0, 60_000, 120_000]);
    deepEqual(await times(15), [0, 15, 35]);
    for (const none of [undefined, NaN, -5]) {
      deepEqual(await times(none), [
        0,
        10,
        30,
      ]);
    }
    deepEqual(await times(2 ** 31), [0]); // No timer can wait so long.
  },
);

rule("retry's jitter shortens a wait by its share at most", async (clock) => {
  const { random } = Math;
  Math.random = () => 0.5;
  try {
    deepEqual(await attemptsUnder(clock, retry(3, 100, { jitter: 0.4 })), [
      0,
      80,
      240,
    ]);
  } finally {
    Math.random = random;
  }
});

rule("retry stops once an attempt has used up an argument", async (clock) => {
  const post = () =>
    new Request("http://127.0.0.1/", { method: "POST", body: "x" });
  const count = async (use: unknown, arg: unknown) =>
    (await attemptsUnder(clock, retry(3, 10), use, arg)).length;
  const [sent, read] = [post(), post()];
  const stream = new Readable({ read() {} });
  stream.push("x");
  await read.text();
  equal(await count(() => void sent.text(), sent), 1);
  equal(await count(() => stream.read(), { body: stream }), 1);
  equal(await count(null, { body: new ReadableStream() }), 1);
  equal(await count(null, [1].values()), 1);
  equal(await count(null, { data: [1].values() }), 1);
  // These lost nothing to the attempt.
  for (const arg of [post(), read, { body: "x", next: 2 }, [1], null]) {
    equal(await count(null, arg), 3);
  }
});

rule("timeout aborts the signal that it supplies", async (clock) => {
  const signals: AbortSignal[] = [];
  const object = objectWith(timeout(10, { signalAt: 1 }), (ms, signal) => {
    signals.push(signal as AbortSignal);
    return sleep(ms as number);
  });
  const caller = new AbortController();
  await settle(clock, object.work(5));
  await rejects(settle(clock, object.work(20)), { name: "TimeoutError" });
  await rejects(settle(clock, object.work(20, caller.signal)), {
    name: "TimeoutError",
  });
  await settle(clock, object.work(5, caller.signal));
  caller.abort(); // As when the caller is still reading a response's body.
  deepEqual(signals.map(({ reason }) => reason?.name), [
    undefined,
    "TimeoutError",
    "TimeoutError",
    "AbortError",
  ]);
  await rejects(
    object.work(5, "text"),
    /signalAt must point at an AbortSignal/,
  );
});
