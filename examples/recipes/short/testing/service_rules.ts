// deno-lint-ignore-file require-await
// The rules of the short forms in services.ts.

import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert";
import { circuitBreaker } from "../circuit_breaker.ts";
import { debounceBy } from "../debounce_by.ts";
import { fallback } from "../fallback.ts";
import { limitConcurrency } from "../limit_concurrency.ts";
import { rateLimit } from "../rate_limit.ts";
import { validate } from "../validate.ts";
import { rule, settle, sleep } from "./harness.ts";
import { schema } from "./services.ts";
import { classWith, fail, failure, isFailure, objectWith } from "./subjects.ts";

/** A method that notes when each call starts. It takes `ms`, and fails if that is odd. */
function timing(starts: unknown[]) {
  return async (name: unknown, ms: unknown = 0) => {
    starts.push(`${name} at ${performance.now()}`);
    await sleep(Number(ms));
    if (Number(ms) % 2) fail();
  };
}

rule(
  "limitConcurrency starts calls in order, as places come free",
  async (clock) => {
    const starts: unknown[] = [];
    const object = objectWith(limitConcurrency(2), timing(starts));
    await settle(
      clock,
      Promise.allSettled([
        object.work("a", 10).then(() => object.work("late", 10)),
        object.work("b", 15),
        object.work("c", 10),
        object.work("d", 10),
      ]),
    );
    await settle(clock, Promise.all([object.work("e"), object.work("f")]));
    deepEqual(starts, [
      "a at 0",
      "b at 0",
      "c at 10",
      "d at 15",
      "late at 20",
      "e at 30",
      "f at 30",
    ]);
  },
);

rule(
  "rateLimit counts starts in a sliding window, failed calls too",
  async (clock) => {
    const starts: unknown[] = [];
    const object = objectWith(rateLimit(2, 100), timing(starts));
    const first = object.work("a", 501).catch(() => {});
    await clock.tickAsync(90);
    await settle(
      clock,
      Promise.all([
        first,
        ...["b", "c", "d", "e"].map((name) => object.work(name)),
      ]),
    );
    deepEqual(starts, [
      "a at 0",
      "b at 90",
      "c at 100",
      "d at 190",
      "e at 200",
    ]);
  },
);

rule("rateLimit does not catch up in a burst after a stall", async (clock) => {
  const starts: unknown[] = [];
  const object = objectWith(rateLimit(1, 100), timing(starts));
  const all = Promise.all(["a", "b", "c"].map((name) => object.work(name)));
  await clock.tickAsync(1);
  clock.jump(499);
  await settle(clock, all);
  deepEqual(starts, ["a at 0", "b at 500", "c at 600"]);
});

for (
  const [name, make] of Object.entries({
    limitConcurrency: () => limitConcurrency(1),
    rateLimit: () => rateLimit(1, 10),
  })
) {
  rule(
    `${name} has a queue for each instance and method, and each Proxy`,
    async (clock) => {
      const starts: unknown[] = [];
      const Subject = classWith(make(), timing(starts));
      const [one, two] = [new Subject(), new Subject()];
      const calls = [
        one.work(1, 10),
        one.other(2, 10),
        two.work(3, 10),
        new Proxy(one, {}).work(4, 10),
      ];
      await settle(clock, Promise.all(calls));
      deepEqual(starts, ["1 at 0", "2 at 0", "3 at 0", "4 at 0"]);
    },
  );

  rule(
    `${name} has one queue for a static method, however it is called`,
    async (clock) => {
      const starts: unknown[] = [];
      class Mailer {
        @make()
        static send(name: string): Promise<void> {
          return timing(starts)(name, 10);
        }
      }
      class Newsletter extends Mailer {}
      const { send } = Mailer;
      await settle(
        clock,
        Promise.all([Mailer.send("a"), send("b"), Newsletter.send("c")]),
      );
      deepEqual(starts, ["a at 0", "b at 10", "c at 20"]);
    },
  );
}

rule(
  "limitConcurrency(1) never ends a call that awaits its own method",
  async (clock) => {
    let isSettled = false;
    const object = objectWith(
      limitConcurrency(1),
      async (depth) => depth ? await object.work(0) : 0,
    );
    object.work(1).finally(() => isSettled = true);
    await clock.runAllAsync();
    equal(isSettled, false);
  },
);

const OPEN = { name: "CircuitOpenError" };

rule("circuitBreaker opens only after failures in a row", async (clock) => {
  const Subject = classWith(circuitBreaker(2, 100), timing([]));
  const object = new Subject();
  const call = (ms: number) => settle(clock, object.work("call", ms));
  await rejects(call(1), isFailure);
  await call(2);
  await rejects(call(1), isFailure);
  await rejects(call(1), isFailure);
  await rejects(call(2), OPEN);
  await settle(clock, Promise.all([object.other(), new Subject().work()]));
});

rule(
  "circuitBreaker lets one trial through, which closes or reopens it",
  async (clock) => {
    const starts: unknown[] = [];
    const object = objectWith(circuitBreaker(1, 100), timing(starts));
    await rejects(settle(clock, object.work("first", 1)), isFailure);
    clock.tick(99);
    await rejects(object.work("early"), OPEN);
    clock.tick(1);
    const trial = object.work("trial", 5);
    await rejects(object.work("beside the trial"), OPEN);
    await rejects(settle(clock, trial), isFailure);
    clock.tick(99);
    await rejects(object.work("early"), OPEN);
    clock.tick(1);
    await settle(clock, object.work("trial", 4));
    await settle(clock, Promise.all([object.work("a"), object.work("b")]));
    deepEqual(starts, [
      "first at 0",
      "trial at 101",
      "trial at 206",
      "a at 210",
      "b at 210",
    ]);
  },
);

rule(
  "circuitBreaker is not closed by an older call, nor stuck on a hung trial",
  async (clock) => {
    const object = objectWith(
      circuitBreaker(1, 100),
      (name, ms) =>
        name === "hung" ? new Promise(() => {}) : timing([])(name, ms),
    );
    await settle(
      clock,
      Promise.allSettled([object.work("old", 10), object.work("bad", 1)]),
    );
    await rejects(object.work("next"), OPEN);
    clock.tick(100);
    object.work("hung");
    clock.tick(100);
    await settle(clock, object.work("second trial"));
  },
);

rule(
  "fallback gives the handler's result, at once for a sync method",
  async () => {
    const seen: unknown[][] = [];
    const spare = fallback(function (this: unknown, ...rest: unknown[]) {
      seen.push([this, ...rest]);
      return "spare";
    });
    const [sync, async] = [
      objectWith(spare, fail),
      objectWith(spare, async () => fail()),
    ];
    equal(sync.work(1), "spare");
    equal(await async.work(2), "spare");
    equal(objectWith(spare, () => undefined).work(), undefined);
    deepEqual(seen, [[sync, failure, 1], [async, failure, 2]]);
  },
);

rule(
  "fallback catches a thenable's error, and passes on its handler's",
  async () => {
    const query = {
      then: (_: unknown, reject: (error: Error) => void) => reject(failure),
    };
    equal(await objectWith(fallback(async () => 0), () => query).work(), 0);
    let calls = 0;
    const strict = fallback(() => (calls++, fail()));
    await rejects(objectWith(strict, async () => fail()).work(), isFailure);
    equal(calls, 1);
  },
);

const issues = [{ message: "Not text" }, {
  message: "Too short",
  path: ["user", { key: 0 }],
}];
const trimmed = schema((value) =>
  typeof value === "string" ? { value: value.trim() } : { issues }
);

rule(
  "validate passes on parsed values, and further arguments as they are",
  () => {
    const withDefault = schema((value) => ({ value: value ?? 7 }));
    const object = objectWith(
      validate(trimmed, withDefault),
      (...args) => args,
    );
    deepEqual(object.work(" a "), ["a", 7]);
    deepEqual(object.work(" a ", 1, " b "), ["a", 1, " b "]);
  },
);

rule(
  "validate throws, or rejects for an async method, and does not call it",
  async () => {
    const error = {
      name: "ValidationError",
      message:
        /^(work, argument 2|find, argument 1): Not text; user\.0: Too short$/,
      cause: issues,
    };
    throws(() => objectWith(validate(trimmed, trimmed), fail).work("a"), error);
    class Users {
      @validate(trimmed)
      async find(_name: unknown): Promise<void> {
        fail();
      }
    }
    await rejects(new Users().find(1), error);
  },
);

rule(
  "validate waits for an async schema, on an async method only",
  async (clock) => {
    const later = schema(async (value) =>
      value ? trimmed["~standard"].validate(value) : fail()
    );
    class Users {
      @validate(later, trimmed)
      async invite(...names: unknown[]): Promise<unknown> {
        return names;
      }
    }
    deepEqual(await new Users().invite(" a", "b "), ["a", "b"]);
    await rejects(new Users().invite(1, "b"), { name: "ValidationError" });
    await rejects(new Users().invite("", "b"), isFailure);
    throws(
      () => objectWith(validate(later), fail).work(""),
      /declare work async/,
    );
    await clock.runAllAsync(); // Nothing is left unhandled.
  },
);

rule(
  "debounceBy runs the last call of each key, instance and method",
  async (clock) => {
    const runs: unknown[] = [];
    const Subject = classWith(
      debounceBy(10, (id: string) => id),
      (id, text) => void runs.push(`${id} ${text} at ${performance.now()}`),
    );
    const object = new Subject();
    object.work("a", "lost");
    object.work("b", "kept");
    clock.tick(5);
    object.work("a", "last");
    object.other("a", "other");
    new Subject().work("a", "apart");
    await clock.runAllAsync();
    deepEqual(runs, [
      "b kept at 10",
      "a last at 15",
      "a other at 15",
      "a apart at 15",
    ]);
  },
);

rule(
  "debounceBy settles each async caller with its own key's call",
  async (clock) => {
    class Drafts {
      @debounceBy(10, (id: string) => id)
      async save(id: string): Promise<void> {
        if (id === "bad") fail();
      }
    }
    const drafts = new Drafts();
    const all = Promise.allSettled(
      ["bad", "good", "bad"].map((id) => drafts.save(id)),
    );
    await settle(clock, all);
    deepEqual((await all).map(({ status }) => status), [
      "rejected",
      "fulfilled",
      "rejected",
    ]);
  },
);

rule("circuitBreaker counts only the chosen errors", async () => {
  const when = async (error: unknown) => error === 503;
  const object = objectWith(
    circuitBreaker(2, 100, { when }),
    (status) => Promise.reject(status),
  );
  const seen: unknown[] = [];
  for (const status of [404, 404, 503, 404, 503, 503, 404]) {
    seen.push(
      await object.work(status).catch((error: Error) => error.name ?? error),
    );
  }
  deepEqual(seen, [404, 404, 503, 404, 503, 503, "CircuitOpenError"]);
});

rule(
  "circuitBreaker is not reopened by a call from before it opened",
  async (clock) => {
    const object = objectWith(circuitBreaker(1, 100), timing([]));
    const slow = rejects(object.work("slow", 501), isFailure);
    await Promise.all([rejects(object.work("bad", 1)), clock.tickAsync(101)]);
    await Promise.all([object.work("trial", 2), clock.tickAsync(400), slow]);
    await settle(clock, object.work("after the slow call's error"));
  },
);

rule(
  "circuitBreaker closes after a trial that outlasts the pause",
  async (clock) => {
    const object = objectWith(circuitBreaker(1, 100), timing([]));
    await Promise.all([rejects(object.work("bad", 1)), clock.tickAsync(101)]);
    const first = object.work("trial", 150);
    await clock.tickAsync(100);
    const second = object.work("second trial", 150);
    await Promise.all([first, clock.tickAsync(50)]);
    await settle(clock, Promise.all([object.work("closed"), second]));
  },
);

rule("circuitBreaker counts a timeout, and not a caller's abort", async () => {
  const object = objectWith(
    circuitBreaker(1, 100),
    async (signal) => (signal as AbortSignal).throwIfAborted(),
  );
  const late = AbortSignal.abort(new DOMException("late", "TimeoutError"));
  await rejects(object.work(AbortSignal.abort()), { name: "AbortError" });
  await rejects(object.work(late), { name: "TimeoutError" });
  await rejects(object.work(late), OPEN);
});

rule("a clock that is set back prolongs no wait", async (clock) => {
  const starts: unknown[] = [];
  const limited = objectWith(rateLimit(1, 100), timing(starts));
  const broken = objectWith(circuitBreaker(1, 100), timing([]));
  clock.setSystemTime(3_600_000);
  await Promise.all([
    limited.work("a"),
    rejects(broken.work("a", 1)),
    clock.tickAsync(100),
  ]);
  clock.setSystemTime(0);
  await settle(clock, Promise.all([limited.work("b"), broken.work("b")]));
  deepEqual(starts, ["a at 0", "b at 100"]);
});

rule("circuitBreaker counts an error that `when` throws on", async () => {
  const object = objectWith(
    circuitBreaker(1, 100, { when: fail }),
    () => Promise.reject(503),
  );
  await rejects(object.work(), isFailure);
  await rejects(object.work(), OPEN);
});

rule(
  "circuitBreaker lets the next call try, if the trial is cancelled",
  async (clock) => {
    const object = objectWith(
      circuitBreaker(1, 100),
      async (signal) =>
        signal ? (signal as AbortSignal).throwIfAborted() : fail(),
    );
    await rejects(object.work(), isFailure);
    clock.tick(100);
    await rejects(object.work(AbortSignal.abort()), { name: "AbortError" });
    await object.work(new AbortController().signal);
  },
);
