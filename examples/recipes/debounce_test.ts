// @ts-nocheck: tests need no type annotations.
import assert from "node:assert/strict";
import { cancel, debounce, flush, isPending } from "./debounce.ts";
import { DAY, settle, sleep, testWithClock } from "./testing/fake_time.ts";
import { throttle } from "./throttle.ts";

function debounced(ms) {
  const runs = [];
  return [debounce((value) => void runs.push(value), { ms }), runs];
}

for (const ms of [100, 60 * DAY]) {
  testWithClock(`the last call runs after ${ms} quiet ms`, (clock) => {
    const [save, runs] = debounced(ms);
    for (const text of ["a", "ab", "abc"]) {
      assert.equal(save(text), undefined);
      clock.tick(ms - 1);
    }
    assert.deepEqual(runs, []);
    clock.tick(1);
    assert.deepEqual([runs, clock.countTimers()], [["abc"], 0]);
  });
}

testWithClock("two instances debounce and cancel separately", (clock) => {
  class Editor {
    saved = [];
    @debounce({ ms: 100 })
    save(text) {
      this.saved.push(text);
    }
  }
  const [a, b, c] = [new Editor(), new Editor(), new Editor()];
  a.save("a");
  b.save("b");
  c.save("c");
  cancel(c.save, c);
  clock.runAll();
  assert.deepEqual([a.saved, b.saved, c.saved], [["a"], ["b"], []]);
  assert.throws(() => flush(a.save), /flush\(object.method, object\)/);
  assert.throws(() => cancel(() => {}), /decorated with debounce or throttle/);
});

testWithClock("flush runs the call now and once; cancel drops it", (clock) => {
  const [save, runs] = debounced(100);
  save("flushed");
  flush(save);
  flush(save);
  save("cancelled");
  cancel(save);
  assert.deepEqual([runs, clock.countTimers()], [["flushed"], 0]);
});

testWithClock("a call from inside the function is not lost", (clock) => {
  const runs = [];
  const poll = debounce((n) => runs.push(n) < 3 && poll(n + 1), { ms: 10 });
  poll(1);
  clock.runAll();
  assert.deepEqual(runs, [1, 2, 3]);
});

testWithClock("an error surfaces, and the next call works", (clock) => {
  const parse = debounce(JSON.parse, { ms: 10 });
  parse("{");
  assert.throws(() => clock.tick(10), SyntaxError);
  parse("[");
  assert.throws(() => flush(parse), SyntaxError);
});

testWithClock("an async burst shares the last call's result", async (clock) => {
  const search = debounce(async (text) => await text, { ms: 100 });
  const burst = Promise.all([search("a"), search("ab")]);
  assert.deepEqual(await settle(clock, burst), ["ab", "ab"]);
  const cancelled = search("abc");
  cancel(search);
  assert.equal(await cancelled, undefined);
});

testWithClock("controls reach every layer of a stack", (clock) => {
  const runs = [];
  const inner = throttle((n) => void runs.push(n), { ms: 100 });
  const save = debounce(inner, { ms: 10 });
  for (const n of [1, 2]) {
    save(n);
    flush(save);
  }
  save(3);
  clock.tick(10);
  cancel(save);
  assert.deepEqual([runs, clock.countTimers()], [[1, 2], 0]);
});

/** The times of the calls that ran, each as `called→ran`. */
function timeline(clock, recipe, options, times) {
  const start = Date.now();
  const runs = [];
  const note = recipe(
    (at) => void runs.push(`${at}→${Date.now() - start}`),
    options,
  );
  for (const at of times) {
    clock.tick(start + at - Date.now());
    note(at);
  }
  clock.runAll();
  return runs.join(" ");
}

for (
  const [recipe, options, expected] of [
    [debounce, {}, "24→34 50→60"],
    [debounce, { leading: true }, "0→0 24→34 50→50"],
    [debounce, { leading: true, trailing: false }, "0→0 50→50"],
    [debounce, { maxWait: 15 }, "12→15 24→30 50→60"],
    [
      debounce,
      { leading: true, trailing: false, maxWait: 15 },
      "0→0 18→18 50→50",
    ],
    [throttle, {}, "0→0 6→10 18→20 24→30 50→50"],
    [throttle, { leading: false }, "6→10 18→20 24→30 50→60"],
    [throttle, { trailing: false }, "0→0 12→12 24→24 50→50"],
  ]
) {
  testWithClock(`${recipe.name} with ${JSON.stringify(options)}`, (clock) => {
    const times = [0, 6, 12, 18, 24, 50];
    assert.equal(
      timeline(clock, recipe, { ms: 10, ...options }, times),
      expected,
    );
  });
}

for (const recipe of [debounce, throttle]) {
  const options = { ms: 10, leading: false };
  const check = (name, body) => testWithClock(`${recipe.name}: ${name}`, body);

  check("a slow run never overwrites a newer one", async (clock) => {
    const events = [];
    const save = recipe(async (text, latency) => {
      events.push(`start ${text}`);
      await sleep(latency);
      events.push(`end ${text}`);
      if (text === "old") throw new Error("conflict");
      return text;
    }, options);
    const first = save("old", 200).catch(String);
    await clock.tickAsync(50);
    const replaced = save("newer", 1);
    await clock.tickAsync(50);
    const last = save("newest", 1);
    assert.equal(flush(save), last);
    assert.deepEqual(
      await settle(clock, Promise.all([first, replaced, last])),
      ["Error: conflict", "newest", "newest"],
    );
    assert.equal(events.join(), "start old,end old,start newest,end newest");
  });

  check("a call behind a running one can be dropped", async (clock) => {
    let runs = 0;
    const save = recipe(async () => await sleep(200, ++runs), {
      ms: 10,
      leading: true,
    });
    const caller = new AbortController();
    for (const drop of [() => cancel(save), () => caller.abort()]) {
      save();
      await clock.tickAsync(50);
      const waiting = save(caller.signal);
      drop();
      assert.equal(await settle(clock, waiting), undefined);
    }
    assert.equal(runs, 2);
  });

  check("neither edge is refused", () => {
    assert.throws(
      () => recipe(() => {}, { ...options, trailing: false }),
      /set "leading" to true/,
    );
  });

  check("flush gives the result, and isPending follows", async (clock) => {
    const double = recipe((n) => n * 2, options);
    double(4);
    assert.deepEqual([
      isPending(double),
      flush(double),
      isPending(double),
      flush(double),
    ], [true, 8, false, undefined]);
    const save = recipe(async (text) => await sleep(5, text), options);
    const call = save("draft");
    assert.equal(flush(save), call);
    assert.equal(await settle(clock, call), "draft");
  });

  check(
    "a method gives a promise, even if its async is hidden",
    async (clock) => {
      const foreign = (method) =>
        function (...args) {
          return method.apply(this, args);
        };
      class Draft {
        @recipe(options)
        @foreign
        async save(fails) {
          await sleep(5);
          if (fails) throw new Error("disk full");
          this.saved = true;
        }
      }
      const draft = new Draft();
      assert.equal(
        await settle(clock, draft.save().then(() => draft.saved)),
        true,
      );
      await assert.rejects(settle(clock, draft.save(true)), /disk full/);
    },
  );

  check(
    "a wrapper gives a promise for compiled async, or after a first",
    async (clock) => {
      const drive = (steps) => Promise.resolve(steps().next().value);
      const compiled = recipe(() =>
        drive(function* () {
          yield 7;
        }), options);
      assert.equal(await settle(clock, compiled()), 7);
      const load = recipe(() => Promise.resolve(7), options);
      assert.equal(await settle(clock, load()), undefined);
      assert.equal(await settle(clock, load()), 7);
    },
  );

  check(
    "a sync method's error is thrown, and rejects its promise",
    async () => {
      class Form {
        @recipe(options)
        check() {
          throw new Error("invalid");
        }
      }
      const form = new Form();
      const call = form.check();
      assert.throws(() => flush(form.check, form), /invalid/);
      await assert.rejects(call, /invalid/);
    },
  );

  check(
    "a waiting call is dropped if its signal has aborted",
    async (clock) => {
      const controller = new AbortController();
      const call = recipe(async () => await assert.fail(), options)(
        controller.signal,
      );
      controller.abort();
      assert.equal(await settle(clock, call), undefined);
    },
  );

  check(
    "a dropped async call still gives a promise, and holds no timer",
    async (clock) => {
      const load = recipe(async () => await 7, {
        ms: 10,
        leading: true,
        trailing: false,
      });
      assert.deepEqual([
        await load(),
        await load().then(String),
        clock.countTimers(),
      ], [7, "undefined", 0]);
    },
  );
}

testWithClock("a clock that is set back does not prolong maxWait", (clock) => {
  let runs = 0;
  const save = debounce(() => void runs++, { ms: 10, maxWait: 20 });
  save();
  clock.setSystemTime(0);
  for (let i = 0; i < 5; i++) {
    save();
    clock.tick(5);
  }
  assert.equal(runs, 1);
});
