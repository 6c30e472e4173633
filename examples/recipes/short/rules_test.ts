// The rules in testing/, as standard decorators. They are written for a harness
// of their own, because tests/ also runs them as legacy decorators, and under
// other compilers and test runners.

import { test } from "node:test";
import { rules, runRule } from "./testing/harness.ts";
import "./testing/rules.ts";

for (const [name, check] of rules) {
  test(`short forms: ${name}`, () => runRule(check));
}
