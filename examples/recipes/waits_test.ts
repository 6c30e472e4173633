// @ts-nocheck: tests need no type annotations.
// What every recipe that waits does with signals and with faked time.
import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { debounce } from "./debounce.ts";
import { delay } from "./delay.ts";
import { retry } from "./retry.ts";
import { HOUR } from "./testing/fake_time.ts";
import { throttle } from "./throttle.ts";
import { timeout } from "./timeout.ts";

const work = async () => await "done";

const ABORTABLE = {
  delay: () => delay(work, { ms: HOUR }),
  retry: () => retry(() => assert.fail(), { attempts: 2, delay: HOUR }),
  timeout: () => timeout(() => new Promise(() => {}), { ms: HOUR }),
};
const WAITING = {
  ...ABORTABLE,
  debounce: () => debounce(work, { ms: HOUR }),
  throttle: () => throttle(work, { ms: HOUR, leading: false }),
};

for (const [name, make] of Object.entries(WAITING)) {
  test(`${name}: node:test can fake its wait`, async () => {
    mock.timers.enable({ apis: ["setTimeout", "Date"] });
    try {
      let hasSettled = false;
      make()().catch(() => {}).then(() => hasSettled = true);
      for (const [ms, expected] of [[0, false], [HOUR - 1, false], [1, true]]) {
        mock.timers.tick(ms);
        await setImmediate();
        assert.equal(hasSettled, expected);
      }
    } finally {
      mock.timers.reset();
    }
  });
}

for (const [name, make] of Object.entries(ABORTABLE)) {
  // With a listener for each call, the cost of a call grows with their number.
  test(`${name}: many calls put one listener on a signal`, async () => {
    const caller = new AbortController();
    const added = mock.method(caller.signal, "addEventListener");
    const call = make();
    const calls = Array.from({ length: 50 }, () => call(caller.signal));
    const listeners = added.mock.calls.map((each) => each.arguments[1]);
    caller.abort("left");
    const reasons = (await Promise.allSettled(calls)).map((it) => it.reason);
    assert.deepEqual(reasons, Array(50).fill("left"));
    assert.equal(new Set(listeners).size, 1);
  });

  test(`${name}: a Request's signal ends the wait`, async () => {
    const caller = new AbortController();
    const { signal } = caller;
    const call = make()(new Request("http://shop.invalid/", { signal }));
    caller.abort("left");
    await assert.rejects(call, (reason) => reason === "left");
  });
}
