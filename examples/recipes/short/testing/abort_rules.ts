// deno-lint-ignore-file no-explicit-any require-await
// A short form that waits heeds an AbortSignal.

import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
} from "node:assert";
import { debounce } from "../debounce.ts";
import { limitConcurrency } from "../limit_concurrency.ts";
import { rateLimit } from "../rate_limit.ts";
import { timeout } from "../timeout.ts";
import { FORMS } from "./forms.ts";
import { rule, settle, sleep } from "./harness.ts";
import { composed, fail, objectWith } from "./subjects.ts";

const WAYS: Record<string, (signal: AbortSignal) => unknown[]> = {
  bare: (signal) => [signal],
  "as { signal }": (signal) => [{ signal }],
  "after another signal": (signal) => [new AbortController().signal, signal],
};

/** Under each of these, a second call waits, for 10 ms or more. */
const POSTPONING: Record<string, () => any> = {
  debounce: FORMS.debounce.make,
  debounceBy: FORMS.debounceBy.make,
  delay: FORMS.delay.make,
  limitConcurrency: () => limitConcurrency(1),
  rateLimit: () => rateLimit(1, 10),
  throttle: FORMS.throttle.make,
};

for (const [way, argsWith] of Object.entries(WAYS)) {
  for (const [name, make] of Object.entries(POSTPONING)) {
    rule(
      `${name} never runs a waiting call whose signal aborts, ${way}`,
      async (clock) => {
        const runs: string[] = [];
        class Bank {
          @make()
          async charge(id: string, ..._rest: unknown[]): Promise<void> {
            runs.push(id);
            await sleep(10);
          }
        }
        const bank = new Bank();
        const caller = new AbortController();
        const isReason = (error: unknown) => error === caller.signal.reason;
        const first = bank.charge("first");
        await clock.tickAsync(name.startsWith("de") ? 10 : 0);
        const aborted = bank.charge("aborted", ...argsWith(caller.signal));
        await clock.tickAsync(5);
        caller.abort();
        await rejects(aborted, isReason);
        await settle(clock, first);
        const last = bank.charge("last");
        await rejects(
          bank.charge("late", ...argsWith(caller.signal)),
          isReason,
        );
        await settle(clock, last);
        deepEqual(runs, ["first", "last"]);
      },
    );
  }

  for (const name of ["retry", "timeout"] as const) {
    rule(`${name} stops when the caller aborts, ${way}`, async (clock) => {
      let runs = 0;
      const object = objectWith(FORMS[name].make(), async () => {
        runs++;
        return name === "retry" ? fail() : await new Promise(() => {});
      });
      const caller = new AbortController();
      const isReason = (error: unknown) => error === caller.signal.reason;
      const call = object.work("a", ...argsWith(caller.signal));
      await clock.tickAsync(5);
      caller.abort();
      await rejects(call, isReason);
      await rejects(object.work("a", ...argsWith(caller.signal)), isReason);
      equal(runs, 1);
    });
  }
}

rule(
  "a call that times out in rateLimit's queue gives its turn to the next",
  async (clock) => {
    const starts: string[] = [];
    const stack = composed(timeout(30, { signalAt: 1 }), rateLimit(1, 100));
    const object = objectWith(
      stack,
      async (id) => starts.push(`${id} at ${clock.now}`),
    );
    await object.work("first");
    await Promise.all([rejects(object.work("timed out")), clock.tickAsync(80)]);
    await settle(clock, object.work("next"));
    deepEqual(starts, ["first at 0", "next at 100"]);
  },
);

rule(
  "waiting calls share one listener, and leave none behind",
  async (clock) => {
    const { signal } = new AbortController();
    const listeners = new Set<unknown>();
    signal.addEventListener = (_: string, it: unknown) => listeners.add(it);
    signal.removeEventListener = (_: string, it: unknown) =>
      listeners.delete(it);
    const object = objectWith(limitConcurrency(1), () => sleep(1));
    const calls = Array.from({ length: 20 }, () => object.work(signal));
    equal(listeners.size, 1);
    await settle(clock, Promise.all(calls));
    equal(listeners.size, 0);
  },
);

rule(
  "debounce runs the earlier call, if the latest call aborts",
  async (clock) => {
    const saved: string[] = [];
    class Drafts {
      @debounce(10)
      async save(text: string, _signal?: AbortSignal): Promise<void> {
        saved.push(text);
      }
    }
    const [drafts, caller] = [new Drafts(), new AbortController()];
    const [kept, aborted] = [
      drafts.save("kept"),
      drafts.save("aborted", caller.signal),
    ];
    caller.abort();
    await rejects(aborted, { name: "AbortError" });
    await settle(clock, kept);
    deepEqual(saved, ["kept"]);
  },
);
