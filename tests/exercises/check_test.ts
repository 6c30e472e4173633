import { deepEqual, equal, rejects } from "node:assert/strict";
import { ensure, printed, succeeds } from "../../examples/exercises/check.ts";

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
  [],
];

Deno.test("printed gives the lines that the real console prints", async () => {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: [
      "eval",
      `for (const p of ${JSON.stringify(PRINTS)}) console.log(...p)`,
    ],
    env: { NO_COLOR: "1" },
  }).output();
  const lines = await printed(() => PRINTS.forEach((p) => console.log(...p)));
  equal(`${lines.join("\n")}\n`, new TextDecoder().decode(stdout));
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
