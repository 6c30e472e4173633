import { runChecks, same } from "../check.ts";
import { editors } from "../editors.ts";
import { withClock } from "../pretend_clock.ts";
import { debounce } from "./solution.ts";

await runChecks({
  "a call runs after the wait, and not before": withClock((wait) => {
    for (const ms of [100, 30]) {
      const { runs, letter } = editors(debounce(ms));
      letter.preview();
      wait(ms - 1);
      same(runs, [], "Call the method from a timer that is set for `ms`.");
      wait(1);
      same(runs, ["preview"], "Call the method once `ms` has passed.");
    }
  }),
  "`this` and the arguments get through": withClock((wait) => {
    const { runs, letter } = editors(debounce(100));
    letter.save("Dear", "Ada");
    wait(100);
    same(
      runs,
      ["letter Dear Ada"],
      "Call method.apply(this, args), in an arrow function inside the wrapper.",
    );
  }),
  "each call restarts the wait, and only the last runs": withClock((wait) => {
    const { runs, letter } = editors(debounce(100));
    for (const text of ["D", "De", "Dear"]) {
      letter.save(text);
      wait(60);
    }
    same(runs, [], "Stop the earlier timer with clearTimeout on every call.");
    wait(500);
    same(runs, ["letter Dear"], "Run once, with the last call's arguments.");
  }),
  "a later burst runs too": withClock((wait) => {
    const { runs, letter } = editors(debounce(100));
    for (const text of ["Dear", "Yours"]) {
      letter.save(text);
      wait(100);
    }
    same(runs, ["letter Dear", "letter Yours"], "Start a timer on every call.");
  }),
  "each instance has its own wait": withClock((wait) => {
    const { runs, letter, memo } = editors(debounce(100));
    letter.save("Dear");
    memo.save("Urgent");
    wait(100);
    same(
      runs,
      ["letter Dear", "memo Urgent"],
      "All instances share the wrapper. Keep the timers in a WeakMap, by `this`.",
    );
  }),
  "each method has its own wait": withClock((wait) => {
    const { runs, letter } = editors(debounce(100));
    letter.save("Dear");
    letter.preview();
    wait(100);
    same(
      runs,
      ["letter Dear", "preview"],
      "Keep the timers in the decorator, not in the factory or on the instance.",
    );
  }),
});
