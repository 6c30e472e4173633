// @ts-nocheck: tests need no type annotations.
// The rules that every wrapping recipe obeys, as a table of rules by recipes.
import assert from "node:assert/strict";
import { captureConsole } from "./testing/capture_console.ts";
import { WRAPPING } from "./testing/catalog.ts";
import { settle, testWithClock } from "./testing/fake_time.ts";
import { decorateLegacy } from "./testing/legacy_call.ts";
import { unwrap } from "./wraps.ts";

function rule(name, body, applies = (_entry) => true) {
  for (const entry of WRAPPING.filter(applies)) {
    // Some recipes print when they are given no options.
    testWithClock(
      `${entry.title}: ${name}`,
      (clock) =>
        captureConsole(
          "log",
          () => captureConsole("warn", () => body(entry, clock)),
        ),
    );
  }
}

/** An object whose `work` is `fn` under `@decorate`. */
function withMethod(decorate, fn) {
  class Host {
    @decorate
    async work(...args) {
      return await fn.apply(this, args);
    }
  }
  return new Host();
}

function withField(decorate, fn) {
  class Host {
    @decorate
    work = async (...args) => await fn.apply(this, args);
  }
  return new Host();
}

function withLegacyMethod(decorate, fn) {
  const prototype = { work: fn };
  decorateLegacy(prototype, "work", decorate);
  return Object.create(prototype);
}

const SPELLINGS = {
  "@x(options) on a field": ({ recipe, options }, fn) =>
    withField(recipe(options), fn),
  "legacy @x(options)": ({ recipe, options }, fn) =>
    withLegacyMethod(recipe(options), fn),
  "x(fn, options)": ({ recipe, options }, fn) => ({
    work: recipe(fn, options),
  }),
  "x(options)(fn)": ({ recipe, options }, fn) => ({
    work: recipe(options)(fn),
  }),
  "@x(options)": ({ recipe, options }, fn) => withMethod(recipe(options), fn),
};
const BARE_SPELLINGS = {
  "@x on a field": ({ recipe }, fn) => withField(recipe, fn),
  "legacy @x": ({ recipe }, fn) => withLegacyMethod(recipe, fn),
  "x(fn)": ({ recipe }, fn) => ({ work: recipe(fn) }),
  "@x": ({ recipe }, fn) => withMethod(recipe, fn),
  "@x()": ({ recipe }, fn) => withMethod(recipe(), fn),
};

for (const [how, make] of Object.entries({ ...SPELLINGS, ...BARE_SPELLINGS })) {
  const applies = (entry) => how in SPELLINGS || !entry.required;

  rule(`${how} passes this, arguments and result`, async (entry, clock) => {
    const host = make(entry, async function (...args) {
      return await { self: this, args };
    });
    const { self, args } = await settle(clock, host.work(1, undefined));
    assert.equal(self, host);
    assert.deepEqual(args, [...entry.supplied, 1, undefined]);
    assert.equal(clock.countTimers(), 0);
  }, applies);

  rule(`${how} passes a rejection`, async (entry, clock) => {
    const error = new Error("declined");
    const host = make(entry, async () => await Promise.reject(error));
    await assert.rejects(settle(clock, host.work()), (seen) => seen === error);
  }, applies);
}

rule("a sync function stays sync", ({ recipe, options }, clock) => {
  const result = {};
  assert.equal(recipe(() => result, options)(), result);
  assert.equal(clock.countTimers(), 0);
  const error = new Error("declined");
  const fail = recipe(() => {
    throw error;
  }, options);
  assert.throws(fail, (seen) => seen === error);
}, ({ timing }) => timing === "sync");

rule("a sync function gives a promise", async ({ recipe, options }, clock) => {
  const result = recipe(() => 7, options)();
  assert.ok(result instanceof Promise);
  assert.equal(await settle(clock, result), 7);
  const fail = recipe(() => {
    throw new Error("declined");
  }, options);
  await assert.rejects(settle(clock, fail()), /declined/);
}, ({ timing }) => timing === "promise");

rule(
  "a primitive or missing this passes",
  async ({ recipe, options }, clock) => {
    for (const self of [undefined, null, 0, "text"]) {
      class Host {
        @recipe(options)
        async work() {
          return await this;
        }
      }
      assert.equal(await settle(clock, Host.prototype.work.call(self)), self);
    }
  },
);

rule("name, length and properties survive every stacking", (outer) => {
  const hidden = Symbol("hidden");
  // Some stacks above authorize are refused: see authorize_stacks_test.ts.
  for (const inner of WRAPPING) {
    if (inner.title === "authorize" && outer.remembers) continue;
    const charge = (_card, _amount) => {};
    Object.assign(charge, { role: "admin", cancel: rule, [hidden]: 1 });
    const stacked = outer.recipe(
      inner.recipe(Object.freeze(charge), inner.options),
      outer.options,
    );
    assert.deepEqual(
      [stacked.name, stacked.length, stacked.role, stacked[hidden]],
      ["charge", 2, "admin", 1],
    );
    assert.equal(stacked.cancel, rule);
    assert.equal(unwrap(stacked), charge);
  }
});

rule("a role tag under @ is still seen", ({ recipe, options }) => {
  const role = (method) => Object.assign(method, { role: "admin" });
  class Shop {
    @recipe(options)
    @role
    refund(_order, _reason) {}
  }
  const { refund } = new Shop();
  assert.deepEqual([refund.role, refund.name, refund.length], [
    "admin",
    "refund",
    2,
  ]);
});

rule("static, #private and symbol methods work", async (entry, clock) => {
  const decorate = entry.recipe(entry.options);
  const key = Symbol("key");
  // Deno cannot compile a decorated #private method that has parameters.
  class Vault {
    @decorate
    static async open() {
      return await this;
    }
    @decorate
    static async #audit() {
      return await "audited";
    }
    @decorate
    async #unlock() {
      return await this;
    }
    @decorate
    async [key]() {
      return await "by symbol";
    }
    all() {
      return [this.#unlock.name, this.#unlock(), Vault.#audit(), this[key]()];
    }
  }
  class Branch extends Vault {}
  const vault = new Vault();
  assert.equal(await settle(clock, Vault.open()), Vault);
  assert.equal(await settle(clock, Branch.open()), Branch);
  const [name, self, ...rest] = await settle(clock, Promise.all(vault.all()));
  assert.equal(self, vault);
  assert.deepEqual([name, ...rest], ["#unlock", "audited", "by symbol"]);
});

rule("state belongs to one method of one frozen instance", (entry, clock) => {
  const decorate = entry.recipe(entry.options);
  const runs = [];
  class Sensor {
    constructor(id) {
      this.id = id;
      Object.freeze(this);
    }
    @decorate
    read() {
      runs.push(`${this.id} read`);
    }
    @decorate
    reset() {
      runs.push(`${this.id} reset`);
    }
  }
  for (const sensor of [new Sensor("a"), new Sensor("b")]) {
    sensor.read();
    sensor.reset();
  }
  clock.runAll();
  assert.deepEqual(runs, ["a read", "a reset", "b read", "b reset"]);
}, ({ remembers }) => remembers);

rule("a plain wrapper has one state", ({ recipe, options }, clock) => {
  let runs = 0;
  const work = recipe(() => void runs++, options);
  for (let i = 0; i < 5; i++) work.call({});
  clock.runAll();
  assert.ok(runs >= 1 && runs <= 2, `ran ${runs} times`);
}, ({ remembers, title }) => remembers && title !== "cache");

rule("two wrappers from one factory share nothing", (entry, clock) => {
  const decorate = entry.recipe(entry.options);
  const runs = [];
  decorate(() => runs.push("a"))();
  decorate(() => runs.push("b"))();
  clock.runAll();
  assert.deepEqual(runs, ["a", "b"]);
}, ({ remembers }) => remembers);

rule("an undefined option is as good as none", async (entry, clock) => {
  const blank = Object.keys(entry.bad).map((name) => [name, undefined]);
  const options = { ...Object.fromEntries(blank), ...entry.options };
  const work = entry.recipe(async () => await 7, options);
  assert.equal(await settle(clock, work()), 7);
});

rule(
  "a field keeps its name and object, and must hold a function",
  async (entry, clock) => {
    const decorate = entry.recipe(entry.options);
    class Box {
      @decorate
      open = async (_key) => await this;
      @decorate
      static make = async () => await "made";
    }
    const box = new Box();
    const { open } = box;
    assert.deepEqual([open.name, open.length], ["open", 1]);
    assert.equal(await settle(clock, open()), box);
    assert.equal(await settle(clock, Box.make()), "made");
    class Empty {
      @decorate
      open = 1;
    }
    assert.throws(() => new Empty(), /give open a function/);
  },
);

rule(
  "a field and a legacy method have a state for each instance",
  (entry, clock) => {
    const decorate = entry.recipe(entry.options);
    const runs = [];
    class Sensor {
      @decorate
      read = () => void runs.push("read");
      reset() {
        runs.push("reset");
      }
    }
    decorateLegacy(Sensor.prototype, "reset", decorate);
    for (const sensor of [new Sensor(), new Sensor()]) {
      for (let i = 0; i < 5; i++) sensor.read();
      for (let i = 0; i < 5; i++) sensor.reset();
    }
    clock.runAll();
    // A throttle runs the first call and the last.
    assert.equal(runs.length, entry.title === "throttle" ? 8 : 4);
  },
  ({ remembers }) => remembers,
);

rule(
  "a legacy method may be static, or named by a symbol or a number",
  async (entry, clock) => {
    for (const key of ["open", Symbol("open"), 0]) {
      class Vault {
        static async [key]() {
          return await this;
        }
      }
      const original = Vault[key];
      decorateLegacy(Vault, key, entry.recipe(entry.options));
      assert.notEqual(Vault[key], original);
      assert.equal(await settle(clock, Vault[key]()), Vault);
    }
  },
);

rule("a list's map may apply it", async (entry, clock) => {
  const [work] = [async () => await 7].map(entry.recipe(entry.options));
  assert.equal(await settle(clock, work()), 7);
});
