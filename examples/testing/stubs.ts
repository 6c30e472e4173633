// example: test
import assert from "node:assert/strict";
import { test } from "node:test";
import { Accounts } from "./accounts.ts";

test("a guest is refused", () => {
  assert.throws(() => new Accounts().close(7));
});

test("a stub lets the same guest through", (t) => {
  t.mock.method(Accounts.prototype, "close", () => "closed");
  assert.equal(new Accounts().close(7), "closed");
});
