// example: legacy, metadata, test
import assert from "node:assert/strict";
import { test } from "node:test";
import { type ExecutionContext } from "@nestjs/common";
import { User, userOf } from "./only.ts";

// #region parameter
const request = { headers: { user: "ada" } };
const context = {
  switchToHttp: () => ({ getRequest: () => request }),
} as ExecutionContext;

test("the exported function reads the user", () => {
  assert.equal(userOf(context), "ada");
});

test("so does the function that @User recorded", () => {
  class Probe {
    route(@User() _user: string): void {}
  }
  const recorded = Reflect.getMetadata("__routeArguments__", Probe, "route");
  const { factory, data } = recorded[Object.keys(recorded)[0]];
  assert.equal(factory(data, context), "ada");
});
// #endregion
