import { ensure, ran, runChecks, same } from "../check.ts";
import { memoizeTwo } from "./solution.ts";

/** How many of these calls reach the original. */
function runs(calls: [unknown, unknown][], result: unknown): number {
  let count = 0;
  const memoized = memoizeTwo((_first: unknown, _second: unknown) => {
    count++;
    return result;
  });
  for (const [first, second] of calls) memoized(first, second);
  return count;
}

await runChecks({
  "each pair gets its own result": () => {
    const power = memoizeTwo((base: number, times: number) => base ** times);
    same(
      [power(2, 3), power(2, 4), power(3, 2), power(3, 3), power(2, 3)],
      [8, 16, 9, 27, 8],
      "The key must depend on both arguments, in order.",
    );
  },
  "two functions have separate caches": () => {
    const add = memoizeTwo((a: number, b: number) => a + b);
    const multiply = memoizeTwo((a: number, b: number) => a * b);
    same(
      [add(6, 7), multiply(6, 7)],
      [13, 42],
      "One function got the other's result. Create the Map in memoizeTwo.",
    );
  },
  "a repeated pair runs the original once": () => {
    const count = runs([[1, 2], [1, 3], [1, 2], [1, 3]], "ok");
    ran(
      "The original",
      count,
      2,
      "Four calls with two different pairs should run it twice.",
    );
  },
  "arguments that only look alike are told apart": () => {
    const advice =
      '1 is not "1", and two objects are two arguments. A string key ' +
      "or a plain object confuses them. Use each argument as the key of a Map.";
    const values = [1, "1", null, undefined, /a/, /b/, {}, {}];
    ran(
      "The original",
      runs(values.map((value) => ["id", value]), "ok"),
      8,
      advice,
    );
    ran(
      "The original",
      runs(values.map((value) => [value, "id"]), "ok"),
      8,
      advice,
    );
  },
  "an object equals itself, and so does NaN": () => {
    const user = { name: "Ada" };
    ran(
      "The original",
      runs([[user, NaN], [NaN, user], [user, NaN], [NaN, user]], "ok"),
      2,
      "A Map finds NaN again, though === does not. Let a Map compare the keys.",
    );
  },
  "an undefined or falsy result is remembered": () => {
    for (const result of [undefined, null, 0]) {
      ensure(
        runs([[4, 5], [4, 5]], result) === 1,
        `The original ran again after it gave ${result}. Ask the Map whether ` +
          "it has the key.",
      );
    }
  },
  "results found during a call are kept": () => {
    let count = 0;
    const power: (base: number, times: number) => number = memoizeTwo(
      (base, times) => {
        count++;
        return times === 0 ? 1 : base * power(base, times - 1);
      },
    );
    const advice = "A recursive call adds entries while the outer one waits. " +
      "Store the inner Map before you call fn, and keep it in a local variable.";
    same([power(2, 3), power(2, 2)], [8, 4], advice);
    ran("The original", count, 4, advice);
  },
});
