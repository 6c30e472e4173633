// example: test
import assert from "node:assert/strict";
import { test } from "node:test";
import { Shop, supplier } from "./shop.ts";

test("a spy on the method is outside the cache", (t) => {
  const shop = new Shop();
  const spy = t.mock.method(shop, "price");
  shop.price("lamp");
  shop.price("lamp");
  assert.equal(spy.mock.callCount(), 2);
});

test("a spy on what the method calls is inside it", (t) => {
  const shop = new Shop();
  const spy = t.mock.method(supplier, "priceOf");
  shop.price("lamp");
  shop.price("lamp");
  assert.equal(spy.mock.callCount(), 1);
});
