// example: legacy, metadata, test
import assert from "node:assert/strict";
import { test } from "node:test";
import { Get } from "@nestjs/common";
import { Only } from "./only.ts";

// #region guard
class Reports {
  @Get("payroll")
  @Only("ada")
  payroll(): string {
    return "salaries";
  }
}

test("payroll has a guard, which is told to admit only Ada", () => {
  const { payroll } = Reports.prototype;
  const [Guard] = Reflect.getMetadata("__guards__", payroll);
  assert.equal(Guard.name, "UserGuard");
  assert.deepEqual(Reflect.getMetadata("names", payroll), ["ada"]);
});
// #endregion
