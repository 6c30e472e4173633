import { ensure, ran, runChecks, same, succeeds } from "../check.ts";
import { formatted } from "./solution.ts";

class Currency {
  constructor(readonly sign: string) {}

  format(amount: number): string {
    ensure(this, "format lost its `this`. Keep the formatter, not its method.");
    return `${this.sign}${amount}`;
  }
}

function currency(sign: string) {
  const counts = { created: 0 };
  const decorate = formatted(() => {
    counts.created++;
    return new Currency(sign);
  });
  return { counts, decorate };
}

await runChecks({
  "each result is formatted": () => {
    const double = currency("€").decorate((net: number) => net * 2);
    same([double(4), double(5)], ["€8", "€10"], "Format each call's result.");
  },
  "each decorator has its own formatter": () => {
    const [euros, dollars] = ["€", "$"]
      .map((sign) => currency(sign).decorate(() => 3));
    same(
      [euros(), dollars(), euros()],
      ["€3", "$3", "€3"],
      "Declare the variable inside formatted, not at the top of the file.",
    );
  },
  "nothing is created before the first call": () => {
    const { counts, decorate } = currency("€");
    decorate(() => 1);
    ran(
      "createFormatter",
      counts.created,
      0,
      "Call createFormatter from the wrapper.",
    );
  },
  "many calls create one formatter": () => {
    const { counts, decorate } = currency("€");
    const fee = decorate(() => 1);
    for (let i = 0; i < 100; i++) fee();
    ran(
      "createFormatter",
      counts.created,
      1,
      "Keep the formatter in a captured variable.",
    );
  },
  "functions with the same decorator share it": () => {
    const { counts, decorate } = currency("€");
    decorate(() => 1)();
    decorate(() => 2)();
    ran(
      "createFormatter",
      counts.created,
      1,
      "Declare the variable in the factory's body.",
    );
  },
  "the receiver and the arguments still get through": async () => {
    const order = {
      fee: 2,
      total: currency("€").decorate(
        function (this: { fee: number }, price: number, count: number) {
          return price * count + this.fee;
        },
      ),
    };
    const advice =
      "Keep the wrapper a `function` that calls fn.apply(this, args).";
    same(await succeeds(() => order.total(4, 3), advice), "€14", advice);
  },
});
