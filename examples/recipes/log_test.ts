// @ts-nocheck: tests need no type annotations.
import assert from "node:assert/strict";
import { test } from "node:test";
import { log } from "./log.ts";
import { captureConsole } from "./testing/capture_console.ts";
import { settle, sleep, testWithClock } from "./testing/fake_time.ts";

function logged(fn, options) {
  const lines = [];
  return [log(fn, { ...options, write: (line) => lines.push(line) }), lines];
}

const add = (a, b) => a + b;

test("the call, then the result, go to console.log", async () => {
  assert.deepEqual(await captureConsole("log", () => log(add)(1, "2")), [
    'add(1, "2")',
    'add returned "12"',
  ]);
});

test("a label starts each line, and an error is written", () => {
  const [run, lines] = logged(function pay() {
    throw new RangeError("too much");
  }, { label: "till" });
  assert.throws(run, RangeError);
  assert.deepEqual(lines, [
    "[till] pay()",
    "[till] pay threw RangeError: too much",
  ]);
});

testWithClock("a promise is written when it settles", async (clock) => {
  const [run, lines] = logged(function load(ok) {
    return ok ? sleep(10, "page") : Promise.reject(new Error("offline"));
  });
  const result = run(true);
  assert.deepEqual(lines, ["load(true)"]);
  await settle(clock, result);
  await assert.rejects(run(false));
  assert.deepEqual(lines.slice(1), [
    'load returned "page"',
    "load(false)",
    "load threw Error: offline",
  ]);
});

test("no argument can break the logging", () => {
  const cycle = {};
  cycle.self = cycle;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const cases = [
    [10n, "10n"],
    [Symbol("id"), "Symbol(id)"],
    ["two\nlines", '"two\\nlines"'],
    [add, "[function add]"],
    [cycle, "{ self: { self: {...} } }"],
    [Object.create(null), "{}"],
    [new Map([["a", 1]]), '[["a", 1]]'],
    [new Uint8Array(1e6), "[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, ...]"],
    [new Date(0), "1970-01-01T00:00:00.000Z"],
    [new Date(NaN), "Invalid Date"],
    [{ toString: assert.fail }, "[object]"],
    [revoked.proxy, "[object]"],
    [
      Object.defineProperty({}, "lazy", { get: assert.fail, enumerable: true }),
      "{ lazy: [getter] }",
    ],
  ];
  for (const [value, text] of cases) {
    const [run, lines] = logged(function take() {});
    run(value);
    assert.equal(lines[0], `take(${text})`);
  }
});

test("an error's properties are never written", () => {
  const headers = { Authorization: "Bearer made-up-token" };
  const errors = [
    Object.assign(new Error("status 503"), { headers }),
    Object.assign(new Error("status 503"), {
      toString: () => headers.Authorization,
    }),
    { message: "status 503", headers },
    { headers },
  ];
  const lines = [];
  for (const error of errors) {
    const send = () => {
      throw error;
    };
    assert.throws(log(send, { write: (line) => lines.push(line) }));
  }
  assert.deepEqual(lines.filter((line) => line !== "send()"), [
    "send threw Error: status 503",
    "send threw Error: status 503",
    "send threw status 503",
    "send threw an object with no message",
  ]);
});
