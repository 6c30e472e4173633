import { equal, match, notEqual, ok, rejects } from "node:assert/strict";
import { shortDiff } from "../../engine/run/diff.ts";
import { ExampleRunner } from "../../engine/run/example_runner.ts";
import {
  currentOutput,
  recordProblem,
  updateRecord,
} from "../../engine/run/records.ts";
import { Runtimes } from "../../engine/run/runtimes.ts";
import { maskVarying, withIdsOf } from "../../engine/run/varies.ts";
import { BuildContext } from "../../engine/work/context.ts";
import { FixtureBook } from "../support/book.ts";

/** Whether `output` passes for `record`, given what another run printed. */
const passes = (record, output, rerun = output) =>
  maskVarying(withIdsOf(record, output, [rerun])) === maskVarying(record);

Deno.test("varies accepts other numbers, and their padding", () => {
  ok(passes("a   9.5 ms\n  1e-7\n-3", "a 1,210.25 ms\n3\n-41.5"));
  ok(passes("took 5ms", "took 1234567ms", "took 7654321ms"));
});

Deno.test("varies notices a changed sign, word or unit", () => {
  ok(!passes("elapsed 12", "elapsed -12"));
  ok(!passes("-12.345678", "12.345679", "12.876543"));
  ok(!passes("12.345678", "-12.345679", "12.876543"));
  ok(!passes("fast 1 ms", "slow 1 ms"));
  ok(!passes("1234567ms", "1234567ns", "7654321ns"));
});

Deno.test("varies accepts any day and time, in the usual formats", () => {
  const format = (options) => (date) => date.toLocaleString("en-US", options);
  const formats = [
    String,
    (date) => date.toISOString(),
    (date) => date.toUTCString(),
    (date) => date.toLocaleString("en-GB", { dateStyle: "medium" }),
    format({}),
    format({ dateStyle: "full", timeStyle: "short" }),
  ].map((print) => (hours) => print(new Date(hours * 3_600_000)));
  for (const print of formats.slice(1)) {
    for (let hours = 0; hours < 9000; hours += 107) {
      equal(maskVarying(print(hours)), maskVarying(print(0)));
    }
  }
  ok(passes(formats[0](0), formats[0](8000)));
  notEqual(maskVarying("1 May"), maskVarying("1 Monday"));
});

Deno.test("varies accepts an id that differs between runs, and no other word", () => {
  for (
    const [record, output, rerun] of [
      [crypto.randomUUID(), crypto.randomUUID(), crypto.randomUUID()],
      ["id qwzkfhrtpl.", "id 4fzyo82mvyq.", "id x0c1lhsa9e."],
      ["#123456", "#a1b2c3", "#ffee09"],
      [
        "V1StGXR8_Z5jdHi6B-myT",
        "-3kq_LmPo0aZxCvBnM12q",
        "Uakgb_J5m9g-0JDMbcJqL",
      ],
      ["/orders/k2j1x8f3", "/orders/aa91zq0p", "/orders/77hd0s1m"],
      ["<function f at 0x7f3a90>", "<function f at 0x11bc08>"],
    ]
  ) {
    ok(passes(record, output, rerun), record);
  }
  ok(!passes("id 4fzyo82mv", "id undefined"));
  ok(!passes("id null", "id 4fzyo8", "id x0c1lh"));
  ok(!passes("sum 9f86d081884c", "sum 60303ae22b99"));
  ok(!passes("order_k2j1x8f3", "offer_aa91zq0p", "offer_77hd0s1m"));
});

Deno.test("an example's record is compared with the help of further runs", async () => {
  using runtimes = new Runtimes();
  using book = new FixtureBook({
    "id.js":
      "// example: varies\nconsole.log('id', btoa(crypto.randomUUID()));",
    "id.js.out": `id ${btoa(crypto.randomUUID())}\n`,
    "lines.js":
      "// example: varies\nconsole.log([...crypto.randomUUID()].join('\\n'));",
  });
  const context = new BuildContext({ root: book.root, cache: false });
  const examples = new ExampleRunner(runtimes, context);
  const id = await currentOutput(examples, "id.js");
  equal(await recordProblem(examples, "id.js", id, ""), undefined);
  await rejects(
    updateRecord(
      examples,
      "lines.js",
      await currentOutput(examples, "lines.js"),
    ),
    /lines\.js: Two runs differ in more than numbers, ids and dates/,
  );
});

const diff = (before, after) =>
  shortDiff({ name: "a", text: before }, { name: "b", text: after });
const rows = (word, count) =>
  Array.from({ length: count }, (_, n) => `${word} ${n}\n`).join("");

Deno.test("a diff gives each change with its line number", () => {
  const text = rows("row", 50_000);
  equal(
    diff(text, text.replace("row 99\n", "").replace("row 49999", "end")),
    `--- a
+++ b
@@ -97,7 +97,6 @@
 row 96
 row 97
 row 98
-row 99
 row 100
 row 101
 row 102
@@ -49997,4 +49996,4 @@
 row 49996
 row 49997
 row 49998
-row 49999
+end`,
  );
});

Deno.test("a long diff is cut, and still shows both sides", () => {
  const text = diff(rows("row", 100_000), rows("line", 100_000));
  match(text, /^-row 0$[^]*^\+line 0$[^]*not shown\.$/m);
  ok(text.split("\n").length < 50);
});

Deno.test("a long line is cut around its difference", () => {
  const line = (word) => `${"a".repeat(500_000)}${word}${"z".repeat(999)}\n`;
  match(
    diff(line("OLD"), line("NEW")),
    /\n-…a{100}OLDz{97}…\n\+…a{100}NEWz{97}…$/,
  );
});
