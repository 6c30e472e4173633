import { ensure, ran, runChecks, same } from "../check.ts";
import { bestTime } from "./solution.ts";

/** Measures on a pretend clock, where call number `n` takes `cost(n)`. */
function simulate(cost: (call: number) => number) {
  let clock = 5000;
  let calls = 0;
  let readings = 0;
  const time = bestTime(() => clock += cost(calls++), () => {
    readings++;
    return clock;
  });
  return { time, calls, readings };
}

await runChecks({
  "the result is the time of one call": () => {
    same(
      simulate(() => 0.25).time,
      0.25,
      "Read now() before and after a batch, and divide the difference by " +
        "the batch's size.",
    );
  },
  "each measurement starts afresh": () => {
    simulate(() => 1);
    same(simulate(() => 3).time, 3, "Keep the best time inside bestTime.");
  },
  "there is a warm-up and five batches": () => {
    ran(
      "task",
      simulate(() => 2).calls,
      600,
      "Make 100 calls, then 5 × 100 more.",
    );
  },
  "the warm-up is not counted": () => {
    for (const warmUp of [50, 1]) {
      const { time } = simulate((call) => call < 100 ? warmUp : 2);
      same(time, 2, "Leave the first 100 calls out of the result.");
    }
  },
  "the fastest batch wins": () => {
    for (const fastest of [3, 1, 5]) {
      same(
        simulate((call) => Math.floor(call / 100) === fastest ? 8 : 12).time,
        8,
        "Take Math.min of the five, not the mean or the last. A plain sort() " +
          "will not do: it compares numbers as text.",
      );
    }
  },
  "calls are timed in batches, not one by one": () => {
    const { time, readings } = simulate((call) => call % 2 === 0 ? 1 : 3);
    const advice = "Read the clock before and after each 100 calls.";
    same(time, 2, advice);
    ensure(
      readings < 100,
      `now() ran ${readings} times, and a real clock takes time too. ${advice}`,
    );
  },
});
