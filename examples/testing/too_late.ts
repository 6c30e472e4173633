// example: test, mistake
import assert from "node:assert/strict";
import { test } from "node:test";

const logging = {
  decorator(method: () => void): () => void {
    return function (this: unknown) {
      lines.push(`calling ${method.name}`);
      method.call(this);
    };
  },
};
const lines: string[] = [];

// #region test
class Mailer {
  @logging.decorator
  send(): void {}
}

test("replacing the decorator changes nothing", (t) => {
  const fake = t.mock.method(logging, "decorator", (fn: () => void) => fn);
  new Mailer().send();
  assert.equal(fake.mock.callCount(), 0);
  assert.deepEqual(lines, ["calling send"]);
});
// #endregion
