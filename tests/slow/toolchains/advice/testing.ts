// The advice of testing.md for node:test. runners_test.ts has Jest and Vitest.

import type { Trials } from "./trial.ts";

/** Two tests that each fake the timers, and each expect the real supplier. */
const twoTests = (cleanUp: string): string => `
  import assert from "node:assert/strict";
  import { test } from "node:test";
  const supplier = { price: () => 15 };
  for (const name of ["first", "second"]) {
    test(name, (t) => {
      ${cleanUp}
      assert.equal(supplier.price(), 15, "the stub is still there");
      t.mock.method(supplier, "price", () => 0);
      t.mock.timers.enable({ apis: ["Date"] });
    });
  }`;
const RESTORE = "t.after(() => t.mock.restoreAll());";
const RESET = "t.after(() => t.mock.timers.reset());";
const underDeno = (cleanUp: string): string =>
  `// example: test\n${twoTests(cleanUp)}`;

export const TESTING: Trials = {
  "Testing decorated code": [
    {
      says: "Either test passes alone",
      edits: [[/test\("doubles[^]*?\n\}\);/, ""]],
    },
  ],
  "Removing stubs and fake timers": [
    {
      says: "Node removes its spies, stubs and fake timers",
      run: ["nodejs", { "src/main.ts": twoTests("") }],
    },
    {
      says: "a stub reaches the next test",
      source: underDeno(RESET),
      fails: "the stub is still there",
    },
    {
      says: "a second test's `enable` fails",
      source: underDeno(RESTORE),
      fails: "MockTimers is already enabled",
    },
    { says: "Under Deno, add `t.after(", source: underDeno(RESTORE + RESET) },
  ],
  "Resetting a decorator's state": [{
    says: "`cacheClear(Shop.price, Shop)` for a static method",
    source: `import assert from "node:assert/strict";
      import { cache, cacheClear } from "../recipes/cache.ts";
      let cents = 10;
      const price = cache((_item: string) => cents);
      class Shop { @cache static price(_item: string) { return cents; } }
      const prices = () => [price("lamp"), Shop.price("lamp")];
      prices();
      cents = 0;
      assert.deepEqual(prices(), [10, 10]);
      cacheClear(price);
      cacheClear(Shop.price, Shop);
      assert.deepEqual(prices(), [0, 0]);`,
  }],
  "Spying on a decorated method": [{
    says: "the spy sees one call however many attempts are made",
    example: "testing/async_timers.ts",
    edits: [
      ["const result", 'const spy = t.mock.method(uploader, "send");\n$&'],
      [/\}\);\n$/, "assert.equal(spy.mock.callCount(), 1);\n$&"],
    ],
  }],
  "Fake timers for debounce": [{
    says: "a real timer that is already running stays real",
    source: `// example: test
      import assert from "node:assert/strict";
      import { test } from "node:test";
      test("a timer from before the fakes", (t) => {
        const timer = setTimeout(() => assert.fail("it was faked"), 1e9);
        t.mock.timers.enable({ apis: ["setTimeout"] });
        t.mock.timers.tick(1e9);
        t.mock.timers.reset();
        clearTimeout(timer);
      });`,
  }],
  "Fake timers and async methods": [
    {
      says: "With only the first `tick`, `await result` would never finish",
      edits: [["t.mock.timers.tick(5000);\n", ""]],
      fails: "Promise resolution is still pending",
    },
    {
      says: "Await `setImmediate()` before each `tick`",
      edits: [[/t.mock.timers.tick\(5000\); \/\/.*/, ""]],
    },
    {
      says: "a bare `enable()` fakes `setImmediate` too",
      edits: [[/enable\(.*\)/, "enable()"]],
      fails: "Promise resolution is still pending",
    },
  ],
  "A clock captured at decoration time": [{
    says: "`node:test` does not fake `performance.now()`",
    edits: [[/enable\(.*\);/, "enable(); t.mock.timers.setTime(5000);"], [
      /\}\);\n$/,
      "t.mock.timers.tick(1e12); assert.ok(performance.now() < 1e12);\n$&",
    ]],
  }],
  "Comparing objects that have accessors": [{
    says: "Assert on the property itself",
    edits: [[/deepEqual.*/, "equal(new Product().stock, restocked.stock);"]],
    fails: "AssertionError",
  }],
  "What a test runner makes of decorators": [
    {
      says: "A single test guards against that",
      example: "testing/which_kind.ts",
      decorators: "legacy",
      fails: "AssertionError",
    },
    {
      says: "A single test guards against that",
      example: "testing/which_kind_legacy.ts",
      decorators: "standard",
      fails: "AssertionError",
    },
  ],
};
