// example: test
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { retry } from "../recipes/retry.ts";

class Uploader {
  attempts = 0;

  @retry({ attempts: 2, delay: 5000 })
  async send(): Promise<string> {
    if (++this.attempts === 1) throw new Error("offline");
    return await Promise.resolve("sent");
  }
}

test("tries again after five seconds", async (t) => {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const uploader = new Uploader();
  const result = uploader.send();

  t.mock.timers.tick(5000); // Too soon: the wrapper has not set its timer.
  await setImmediate();
  assert.equal(uploader.attempts, 1);

  t.mock.timers.tick(5000);
  assert.equal(await result, "sent");
});
