import { deepEqual, equal, match, rejects } from "node:assert/strict";
import {
  ensure,
  printed,
  runChecks,
  same,
  succeeds,
} from "../../examples/exercises/check.ts";
import { denoOutput } from "../support/book.ts";

const PRINTS = [
  ["%s took %d ms", "save", 12.7],
  ["%i%% of %f", 50.5, "1.5 kg"],
  ["%cbefore", "color: gray"],
  ["%o and %O", "tea", 3],
  ["%s and %s", "one"],
  ["%s", "one", "two", 3],
  ["100%% alone"],
  [7, "%s", "x"],
  ["two\nlines"],
  ["debug", [], [2, "tea"], {}, { sizes: [1], note: null }],
  ["%o", { size: 1 }],
  [],
];

Deno.test("printed gives the lines that the real console prints", async () => {
  const stdout = await denoOutput([
    "eval",
    `for (const p of ${JSON.stringify(PRINTS)}) console.log(...p)`,
  ]);
  const lines = await printed(() => PRINTS.forEach((p) => console.log(...p)));
  equal(`${lines.join("\n")}\n`, stdout);
});

Deno.test("printed takes any object, and runs none of its code", async () => {
  class Cart {
    owner = this;
  }
  const lazy = {
    get total() {
      throw new Error("Read");
    },
  };
  deepEqual(
    await printed(() =>
      console.log(Object.create(null), new Cart(), lazy, new Map([[1, 2]]))
    ),
    ["{} Cart { owner: Cart { owner: Cart { … } } } { total: [Getter] } Map { … }"],
  );
});

Deno.test("printed hears other methods, and one that was kept earlier", async () => {
  const { log } = console;
  const lines = await printed(() => {
    for (const print of [log, console.info, console.warn]) print("saved");
  });
  deepEqual(lines, ["saved", "saved", "saved"]);
});

Deno.test("succeeds adds its advice to an error, but not to other advice", async () => {
  equal(await succeeds(() => Promise.resolve(3), "Unused."), 3);
  await rejects(succeeds(() => Promise.reject(new TypeError("No")), "Bind."), {
    message: "Your code threw TypeError: No\nBind.",
  });
  await rejects(succeeds(() => ensure(false, "Inner."), "Outer."), {
    message: "Inner.",
  });
});

/** What the checks print for a `save` that should print "saved" unless `quiet`. */
async function verdictOn(save) {
  const lines = (quiet) => printed(() => save(quiet));
  let error;
  const report = await printed(() =>
    runChecks({
      "it prints": async () =>
        same((await lines(false)).length, 1, "Print once."),
      "it is quiet": async () => same(await lines(true), [], "Read quiet."),
    }).catch((thrown) => error = thrown)
  );
  return [...report, error.message].join("\n");
}

Deno.test("stray lines are shown and named as the cause", async () => {
  const blame = `  A stray console.log printed:
    debug false
    leaving
  This check reads what you print. Every check passes without that output.`;
  equal(
    await verdictOn((quiet) => {
      console.log("debug", quiet);
      if (!quiet) console.log("saved");
      if (quiet !== undefined) console.log("leaving");
    }),
    `✗ it prints\n${blame}\n- not run yet: it is quiet
0 of 2 checks pass so far, because of a stray console.log.`,
  );
});

Deno.test("a line that another check needs is not called stray", async () => {
  equal(
    await verdictOn(() => console.log("saved")),
    `✓ it prints
✗ it is quiet
  Expected [] but got ["saved"].
  Read quiet.
1 of 2 checks pass so far.`,
  );
});

Deno.test("printed lines are shown where the advice leaves them out", async () => {
  const report = await verdictOn(() => console.log("one\ntwo"));
  match(
    report,
    /Print once.\n {2}Printed during this check:\n {4}one\n {4}two\n/,
  );
});

Deno.test("only the first failure gets advice", async () => {
  equal(
    await verdictOn((quiet) => quiet && console.log("saved")),
    `✗ it prints
  Expected 1 but got 0.
  Print once.
- not run yet: it is quiet
0 of 2 checks pass so far.`,
  );
});
