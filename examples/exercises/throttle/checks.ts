import { runChecks, same } from "../check.ts";
import { editors } from "../editors.ts";
import { withClock } from "../pretend_clock.ts";
import { throttle } from "./solution.ts";

await runChecks({
  "the first call runs at once, and only once": withClock((wait) => {
    const { runs, letter } = editors(throttle(100));
    letter.save("Dear", "Ada");
    same(runs, ["letter Dear Ada"], "Call method.apply(this, args) at once.");
    wait(500);
    same(runs.length, 1, "If no call is waiting, the pause just ends.");
  }),
  "the latest call of a pause runs when it ends": withClock((wait) => {
    for (const ms of [100, 30]) {
      const { runs, letter } = editors(throttle(ms));
      letter.save("D");
      wait(10);
      letter.save("Dear");
      letter.save("Dear", "Ada");
      wait(ms - 11);
      same(runs, ["letter D"], "Nothing may run until `ms` has passed.");
      wait(1);
      same(
        runs,
        ["letter D", "letter Dear Ada"],
        "Run the latest call, with its `this`, `ms` after the last run.",
      );
      wait(500);
      same(runs.length, 2, "Forget the waiting call once it has run.");
    }
  }),
  "a call that waited starts a pause of its own": withClock((wait) => {
    const { runs, letter } = editors(throttle(100));
    letter.save("one");
    letter.save("two");
    wait(110);
    letter.save("three");
    wait(89);
    same(runs.length, 2, "Every run starts a pause, one from the timer too.");
    wait(1);
    same(runs[2], "letter three", "That pause ends like any other.");
  }),
  "after a quiet pause, a call runs at once": withClock((wait) => {
    const { runs, letter } = editors(throttle(100));
    letter.preview();
    wait(150);
    letter.preview();
    same(runs.length, 2, "End the pause even if no call is waiting.");
  }),
  "each instance has its own pause and waiting call": withClock((wait) => {
    const { runs, letter, memo } = editors(throttle(100));
    for (const text of ["one", "two"]) {
      letter.save(text);
      memo.save(text.toUpperCase());
    }
    wait(100);
    same(
      runs,
      ["letter one", "memo ONE", "letter two", "memo TWO"],
      "All instances share the wrapper. Keep the state in a WeakMap, by `this`.",
    );
  }),
  "each method has its own pause": withClock(() => {
    const { runs, letter } = editors(throttle(100));
    letter.save("Dear");
    letter.preview();
    same(
      runs,
      ["letter Dear", "preview"],
      "Keep the state in the decorator, not in the factory or on the instance.",
    );
  }),
});
