import { printed, runChecks, same, thrown } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { warnEvery } from "./solution.ts";

await runChecks({
  "it warns on every nth call": async () => {
    const save = warnEvery(3, "Back up soon")(() => {});
    const warned: number[] = [];
    for (let call = 1; call <= 7; call++) {
      if ((await printed(save)).includes("Back up soon")) warned.push(call);
    }
    same(
      warned,
      [3, 6],
      "These are the calls that printed the message. Keep a count outside " +
        "the wrapper, and print when n divides it.",
    );
  },
  "two functions do not share a count": async () => {
    const everyOther = warnEvery(2, "Slow down");
    const [save, load] = [everyOther(() => {}), everyOther(() => {})];
    const advice =
      "Each function must warn on its own second call. Declare the " +
      "count in the decorator, which runs once for each function.";
    same(await printed(() => [save(), load()]), [], advice);
    same(
      await printed(() => [save(), load()]),
      ["Slow down", "Slow down"],
      advice,
    );
  },
  "a call that throws counts too": async () => {
    const save = warnEvery(2, "Back up soon")(() => {
      throw new Error("Disk full");
    });
    same(
      await printed(async () => [await thrown(save), await thrown(save)]),
      ["Back up soon"],
      "Count and print before you call the original.",
    );
  },
  ...forwarding((fn) => warnEvery(2, "Slow down")(fn), "on a quiet call"),
  ...forwarding((fn) => warnEvery(1, "Slow down")(fn), "on a call that warns"),
});
