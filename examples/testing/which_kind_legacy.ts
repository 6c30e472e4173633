// example: legacy, test
import assert from "node:assert/strict";
import { test } from "node:test";

test("the tests are compiled with legacy decorators", () => {
  let second: unknown;
  const probe = (...args: unknown[]): void => {
    second = args[1];
  };

  class _Probed {
    @probe
    run(): void {}
  }

  // A legacy decorator gets the name here, and a standard one the context.
  assert.equal(typeof second, "string");
});
