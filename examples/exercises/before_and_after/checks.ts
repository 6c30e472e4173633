import { printed, runChecks, same, thrown } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { announce } from "./solution.ts";

await runChecks({
  "decorating prints nothing": async () => {
    const lines = await printed(() => announce(() => {}));
    same(lines, [], "Print in the wrapper, not in the decorator's own body.");
  },
  "every call is announced": async () => {
    const work = announce(() => console.log("working"));
    same(
      await printed(() => [work(), work()]),
      ["before", "working", "after", "before", "working", "after"],
      "Return a wrapper that prints, calls the original once, and prints.",
    );
  },
  "a call that throws is announced too": async () => {
    const fail = announce(() => {
      throw new Error("Disk full");
    });
    same(
      await printed(() => thrown(fail)),
      ["before", "after"],
      "Print the second line in a finally block.",
    );
  },
  "a call inside another is announced too": async () => {
    const inner = announce(() => console.log("working"));
    same(
      await printed(announce(inner)),
      ["before", "before", "working", "after", "after"],
      "Each call prints its own two lines. The wrapper needs no state.",
    );
  },
  ...forwarding(announce),
});
