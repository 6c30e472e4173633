// example: test
import assert from "node:assert/strict";
import { test } from "node:test";
import { Shop, supplier } from "./shop.ts";

// #region tests
test("doubles the supplier's price", (t) => {
  t.mock.method(supplier, "priceOf", () => 10);
  assert.equal(new Shop().price("lamp"), 20);
});

test("a free item stays free", (t) => {
  t.mock.method(supplier, "priceOf", () => 0);
  assert.equal(new Shop().price("lamp"), 0);
});
// #endregion
