// example: test
import assert from "node:assert/strict";
import { test } from "node:test";
import { unwrap } from "../recipes/wraps.ts";
import { Accounts, session } from "./accounts.ts";

test("the body alone, with unwrap", () => {
  const accounts = new Accounts();
  assert.equal(unwrap(accounts.close).call(accounts, 7), "closed account 7");
});

test("the whole method, with the check satisfied", (t) => {
  t.after(() => session.role = "guest");
  session.role = "admin";
  assert.equal(new Accounts().close(7), "closed account 7");
});
