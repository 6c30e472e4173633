import { ensure, ran, runChecks, same } from "../check.ts";
import { computeOnce } from "./solution.ts";

function useThreeTimes(value: number): { results: number[]; runs: number } {
  let runs = 0;
  const get = computeOnce(() => {
    runs++;
    return value;
  });
  return { results: [get(), get(), get()], runs };
}

await runChecks({
  "nothing is computed until it is needed": () => {
    let runs = 0;
    computeOnce(() => ++runs);
    ran(
      "compute",
      runs,
      0,
      "Call compute inside the function that you return.",
    );
  },
  "two values are independent": () => {
    const [width, height] = [computeOnce(() => 1), computeOnce(() => 2)];
    same(
      [width(), height()],
      [1, 2],
      "Declare the variable inside computeOnce, not at the top of the file.",
    );
  },
  "every call gives the result": () => {
    const { results } = useThreeTimes(42);
    same(results, [42, 42, 42], "Return the saved result on every call.");
  },
  "compute runs once": () => {
    const { runs } = useThreeTimes(42);
    ran("compute", runs, 1, "Save the result in a variable of computeOnce.");
  },
  "a result of 0 is remembered too": () => {
    const { results, runs } = useThreeTimes(0);
    const advice = "0 is falsy, so compare the saved result with undefined.";
    ran("compute", runs, 1, advice);
    same(results, [0, 0, 0], advice);
  },
  "so is any other number": () => {
    for (const value of [-1, NaN]) {
      ensure(
        useThreeTimes(value).runs === 1,
        `compute ran again after it gave ${value}. No number is free to mean ` +
          '"not yet": use undefined, or a second variable.',
      );
    }
  },
});
