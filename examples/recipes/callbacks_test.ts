// @ts-nocheck: tests need no type annotations.
// No callback that rejects leaves a rejection that the caller cannot catch.
// The test runner fails a test that leaves one unhandled.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { cache } from "./cache.ts";
import { log } from "./log.ts";
import { retry } from "./retry.ts";
import { captureConsole } from "./testing/capture_console.ts";
import { timed } from "./timed.ts";

const rejects = () => Promise.reject(new Error("offline"));
const succeed = () => Promise.resolve("done");
const fail = () => Promise.reject(new Error("status 503"));
const store = Object.assign(new Map(), { get: rejects, has: rejects });

for (
  const [recipe, fn, options] of [
    [retry, fail, { when: rejects }],
    [retry, fail, { delay: rejects }],
    [retry, fail, { retryAfter: rejects, delay: 1 }],
    [cache, succeed, { key: rejects }],
    [cache, succeed, { shouldCache: rejects }],
    [cache, () => "done", { shouldCache: rejects }],
    [cache, succeed, { store: rejects }],
    [cache, succeed, { store }],
  ]
) {
  const [option] = Object.keys(options);
  test(`${recipe.name}: a promise from ${option} fails the call`, async () => {
    await assert.rejects(async () => await recipe(fn, options)("id"), {
      message: new RegExp(`^${recipe.name}: "${option}" must answer at once`),
    });
    await setImmediate();
  });
}

test("cache: a promise that is an argument may be the key", () => {
  let runs = 0;
  const [load, promise] = [cache(() => ++runs, { key: (it) => it }), succeed()];
  assert.deepEqual([load(promise), load(promise)], [1, 1]);
});

for (
  const [recipe, option] of [
    [log, "write"],
    [timed, "report"],
    [retry, "onRetry"],
  ]
) {
  test(`${recipe.name}: an unawaited ${option} has its rejection printed`, async () => {
    let calls = 0;
    const read = () => recipe === retry && !calls++ ? assert.fail() : "done";
    const lines = await captureConsole("error", async () => {
      assert.equal(recipe(read, { [option]: rejects })(), "done");
      await setImmediate();
    });
    assert.equal(
      lines[0],
      `${recipe.name}: "${option}" failed: Error: offline`,
    );
  });
}

test("timed: a report that throws beside an extended promise is printed", async () => {
  const spawn = () => Object.assign(succeed(), { child: 1 });
  const lines = await captureConsole("error", async () => {
    await timed(spawn, { report: () => assert.fail("disk full") })();
    await setImmediate();
  });
  assert.match(lines.join(), /failed: .*disk full/);
});
