import { ensure, runChecks, same, succeeds } from "../check.ts";
import { withFirst } from "./solution.ts";

function convert(rate: number, amount: number, fee: number): number {
  return rate * amount + fee;
}
const AUDITED = Symbol("audited");
Object.assign(convert, { role: "cashier", [AUDITED]: true });

await runChecks({
  "the first argument is supplied": async () => {
    const double = await succeeds(
      () => withFirst(convert, 2),
      "name and length cannot be assigned. Use Object.defineProperty.",
    );
    const triple = withFirst(convert, 3);
    same(
      [double(10, 1), triple(10, 1), double(5, 0)],
      [21, 31, 10],
      "Return fn(first, ...rest), with this wrapper's own first.",
    );
  },
  "the original is untouched": () => {
    withFirst(convert, 2);
    same(
      [convert.name, convert.length],
      ["convert", 3],
      "Change the wrapper's name and length, not fn's.",
    );
  },
  "the name is kept": () => {
    const { name } = withFirst(convert, 2);
    same(name, convert.name, "Set name with Object.defineProperty.");
  },
  "length counts the parameters that remain": () => {
    const { length } = withFirst(convert, 2);
    same(length, 2, "Set length to one less than fn's, after any copying.");
  },
  "length is never negative": () => {
    const { length } = withFirst(
      (...sizes: number[]) => Math.max(...sizes),
      0,
    );
    same(length, 0, "A function with only a rest parameter has length 0.");
  },
  "added properties are kept": () => {
    const double = withFirst(convert, 2);
    same(
      Reflect.get(double, "role"),
      "cashier",
      "Copy the original's own properties too.",
    );
    ensure(
      Reflect.get(double, AUDITED),
      "A property whose key is a symbol was lost. Object.keys skips those, " +
        "but Object.assign and Reflect.ownKeys do not.",
    );
  },
});
