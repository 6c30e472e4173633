// example: test
import assert from "node:assert/strict";
import { test } from "node:test";

function stamped(now: () => number) {
  return (method: () => string) =>
    function (this: unknown): string {
      return `${now()} ${method.call(this)}`;
    };
}

class Sensor {
  @stamped(Date.now)
  captured(): string {
    return "ok";
  }

  @stamped(() => Date.now())
  lookedUp(): string {
    return "ok";
  }
}

test("only a clock that is looked up at call time is faked", (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: 5000 });
  assert.equal(new Sensor().lookedUp(), "5000 ok");
  assert.notEqual(new Sensor().captured(), "5000 ok");
});
