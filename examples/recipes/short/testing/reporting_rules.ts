// deno-lint-ignore-file require-await
// The rules of the short forms that print.

import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert";
import { format } from "node:util";
import { deprecated } from "../deprecated.ts";
import { log, type LogEntry } from "../log.ts";
import { timed } from "../timed.ts";
import { rule, settle, sleep } from "./harness.ts";
import { classWith, fail, failure, objectWith } from "./subjects.ts";

rule("log prints the call, and how it ended", async (_clock, printed) => {
  const promise = Promise.resolve(7);
  objectWith(log, () => 7).work(1, "a");
  equal(objectWith(log, () => promise).work(), promise);
  await promise;
  throws(() => objectWith(log, fail).work());
  await rejects(objectWith(log, async () => fail()).work());
  deepEqual(printed.filter((_line, index) => index % 2 === 1 || index === 0), [
    ["work", "called with", [1, "a"]],
    ["work", "returned", 7],
    ["work", "resolved to", 7],
    ["work", "threw", "Error: out of stock"],
    ["work", "rejected with", "Error: out of stock"],
  ]);
});

rule("timed measures until a promise settles", async (clock, printed) => {
  const promise = sleep(30);
  equal(objectWith(timed, () => promise).work(), promise);
  await settle(clock, promise);
  const failing = objectWith(timed, () => sleep(5).then(fail));
  await rejects(settle(clock, failing.work()));
  deepEqual(printed, [
    ["work took 30.0 ms"],
    ["work failed after 5.0 ms:", "Error: out of stock"],
  ]);
});

rule("deprecated warns once for each method", (_clock, printed) => {
  const Subject = classWith(deprecated("use total"), () => {});
  for (const object of [new Subject(), new Subject()]) object.work();
  new Subject().other();
  deepEqual(printed.flat(), [
    "work is deprecated: use total",
    "other is deprecated: use total",
  ]);
});

rule("log and timed print no property of an error", async (_clock, printed) => {
  const config = { headers: { Authorization: "Bearer made-up-token" } };
  const error = Object.assign(new Error("status 503"), { config });
  for (const form of [log, log(), timed]) {
    for (const thrown of [error, { config }]) {
      await rejects(objectWith(form, () => Promise.reject(thrown)).work());
    }
    objectWith(form, (it) => it).work(error);
  }
  const text = printed.map((line) => format("%o", line)).join();
  deepEqual([/status 503/.test(text), /token/.test(text)], [true, false]);
});

rule(
  "log gives write the values, and the call's this",
  async (clock, printed) => {
    const entries: unknown[] = [];
    function write(this: unknown, entry: LogEntry): void {
      entries.push([this === object, entry]);
    }
    const object = objectWith(log({ write }), async (n) => n || fail());
    await settle(clock, object.work(7));
    await rejects(settle(clock, object.work(0)));
    deepEqual(
      entries,
      [
        { name: "work", args: [7], outcome: "called" },
        { name: "work", args: [7], outcome: "resolved", value: 7 },
        { name: "work", args: [0], outcome: "called" },
        { name: "work", args: [0], outcome: "rejected", value: failure },
      ].map((entry) => [true, entry]),
    );
    deepEqual(printed, []);
  },
);

rule(
  "log reports a write that fails, and the call goes on",
  async (clock, printed) => {
    for (const write of [fail, async () => fail()]) {
      equal(
        await settle(clock, objectWith(log({ write }), async () => 7).work()),
        7,
      );
    }
    deepEqual(
      printed.flat(),
      Array(4).fill("@log: write failed: Error: out of stock"),
    );
  },
);
