// example: test, throws, mistake
import assert from "node:assert/strict";
import { test } from "node:test";
import { Shop, supplier } from "./shop.ts";

const shop = new Shop();

test("doubles the supplier's price", (t) => {
  t.mock.method(supplier, "priceOf", () => 10);
  assert.equal(shop.price("lamp"), 20);
});

test("a free item stays free", (t) => {
  t.mock.method(supplier, "priceOf", () => 0);
  assert.equal(shop.price("lamp"), 0);
});
