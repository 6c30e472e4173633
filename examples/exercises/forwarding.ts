// The checks that every wrapper must pass, whatever else it does.
import { ensure, printed, same, thrown } from "./check.ts";

type Decorator = <This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
) => (this: This, ...args: Args) => Result;

/**
 * Checks that `decorate` lets arguments, result, `this` and errors through.
 * Where a wrapper has several paths, `when` says which one this is.
 */
export function forwarding(
  decorate: Decorator,
  when = "",
): Record<string, () => unknown> {
  const checks = {
    "the arguments and the result get through": () => {
      let received: unknown;
      const total = decorate((...prices: number[]) => {
        received = prices;
        return 12;
      });
      const result = total(4, 3, 5);
      ensure(received, "The original did not run. Call it on every path.");
      same(received, [4, 3, 5], "Call the original with every argument.");
      same(result, 12, "Return what the original returns.");
    },
    "the original runs exactly once": () => {
      for (const value of ["done", 0, undefined]) {
        let runs = 0;
        const result = decorate(() => {
          runs++;
          return value;
        })();
        same(result, value, "Return the result even when it is falsy.");
        ensure(
          runs === 1,
          `The original ran ${runs} times for one call that returned ` +
            `${value}. Call it once, and keep the result if you need it later.`,
        );
      }
    },
    "the receiver gets through": () => {
      const receivers: unknown[] = [];
      const account = {
        open: decorate(function (this: unknown): void {
          receivers.push(this);
        }),
      };
      account.open();
      ensure(
        receivers[0] === account,
        "The original did not get its `this`. Write the wrapper as a " +
          "`function`, not an arrow, and call fn.apply(this, args).",
      );
    },
    "an error gets through": async () => {
      const error = new RangeError("Out of stock");
      const order = decorate(() => {
        throw error;
      });
      ensure(
        await thrown(order) === error,
        "The caller must get the original's error. If you catch it, " +
          "throw the same error again.",
      );
    },
  };
  return Object.fromEntries(
    Object.entries(checks).map((
      [name, check],
    ) => [`${name} ${when}`.trim(), () => printed(check)]),
  );
}
