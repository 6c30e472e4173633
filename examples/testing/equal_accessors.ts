// example: test, mistake
import assert from "node:assert/strict";
import { test } from "node:test";
import { observable } from "../fields/observable.ts";

class Product {
  @observable
  accessor stock = 5;
}

test("stock 5 passes for stock 9", () => {
  const restocked = new Product();
  restocked.stock = 9;
  assert.deepEqual(new Product(), restocked);
});
