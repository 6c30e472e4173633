// example: legacy
import { ensure, ran, runChecks, same, succeeds, thrown } from "../check.ts";
import { checked, required } from "./solution.ts";

function makeBank() {
  class Bank {
    payments = 0;

    @checked
    pay(@required to?: unknown, note?: unknown, @required cents?: unknown) {
      this.payments++;
      return [to, note, cents];
    }

    @checked
    find(name?: unknown) {
      return name;
    }
  }
  return new Bank();
}

await runChecks({
  "a full call goes through": async () => {
    const bank = makeBank();
    const advice = "Return method.apply(this, args) from a `function`.";
    const result = await succeeds(() => bank.pay("ada", "tea", 5), advice);
    same(result, ["ada", "tea", 5], advice);
    ran("The method", bank.payments, 1, advice);
  },
  "marks belong to one method of one class": async () => {
    const bank = makeBank();
    class Shop {
      @checked
      pay(_to?: unknown): void {}
    }
    await succeeds(
      () => [bank.find(), new Shop().pay()],
      "These methods have no @required. File each mark by target and by key.",
    );
  },
  "each marked argument is required": async () => {
    for (const gap of [undefined, null]) {
      for (const args of [[gap, "tea", 5], ["ada", "tea", gap]]) {
        const bank = makeBank();
        const error = await thrown(() => bank.pay(...args));
        ensure(
          error instanceof TypeError && error.message.includes("pay"),
          `Argument ${args.indexOf(gap)} was ${gap}. Keep every marked ` +
            "position, and throw a TypeError that names the method.",
        );
        ran("The method", bank.payments, 0, "Check before you call it.");
      }
    }
  },
  "an argument that is left out is missing too": async () => {
    ensure(
      await thrown(() => makeBank().pay("ada")),
      "args is shorter than the list of parameters. Loop over the marks.",
    );
  },
  "other arguments may be missing": () =>
    succeeds(
      () => makeBank().pay("ada", undefined, 5),
      "Check only the positions that were marked.",
    ),
  "zero and the empty string are not missing": () =>
    succeeds(
      () => makeBank().pay("", "tea", 0),
      "Compare with undefined and null, and do not test with `!`.",
    ),
});
