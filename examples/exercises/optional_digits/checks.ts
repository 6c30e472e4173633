import { runChecks, same, succeeds } from "../check.ts";
import { rounded } from "./solution.ts";

const share = (bill: number, guests: number): number => bill / guests;

await runChecks({
  "rounded(fn) keeps two digits": () => {
    const each = rounded(share);
    same(
      [each(20, 3), each(10, 3)],
      [6.67, 3.33],
      "Round to the nearest, with 2 digits as the default. Return a number: " +
        "toFixed gives a string.",
    );
  },
  "rounded(fn, digits) uses the digits": () => {
    same(rounded(share, 1)(20, 3), 6.7, "Read the second argument.");
  },
  "rounded(digits)(fn) and rounded()(fn) wait for the function": () => {
    const advice = "Return a decorator that calls rounded(fn, first).";
    same(rounded(1)(share)(20, 3), 6.7, advice);
    same(rounded()(share)(20, 3), 6.67, advice);
  },
  "0 digits is not the same as no digits": () => {
    const advice = "0 is falsy, so do not default with ||.";
    same(rounded(share, 0)(20, 3), 7, advice);
    same(rounded(0)(share)(20, 3), 7, advice);
  },
  "each decorator keeps its own digits": () => {
    const [coarse, fine] = [rounded(1), rounded(3)];
    same(
      [coarse(share), fine(share), rounded(share)].map((each) => each(20, 3)),
      [6.7, 6.667, 6.67],
      "Keep the digits inside rounded, not at the top of the file.",
    );
  },
  "@rounded and @rounded(digits) work on methods": async () => {
    class Bill {
      constructor(readonly total: number) {}

      @rounded
      each(guests: number): number {
        return share(this.total, guests);
      }

      @rounded(1)
      roughly(guests: number): number {
        return share(this.total, guests);
      }
    }
    const [lunch, dinner] = [new Bill(10), new Bill(20)];
    const [each, roughly] = await succeeds(
      () => [
        [lunch.each(3), dinner.each(3)],
        [lunch.roughly(3), dinner.roughly(3)],
      ],
      "Write the wrapper as a `function`, and forward `this` with apply.",
    );
    same(each, [3.33, 6.67], "A bare @ passes the context second. Ignore it.");
    same(roughly, [3.3, 6.7], "Pass the digits on, and not the context.");
  },
});
