import { ensure, runChecks, same } from "../check.ts";
import { dispatch } from "./solution.ts";

const day = new Date("2024-05-01");
const otherwise = (): string => "something else";
const describeDate = (value: Date): string => `in ${value.getUTCFullYear()}`;

await runChecks({
  "a value goes to the handler for its class": () => {
    const describe = dispatch(otherwise);
    describe.register(Date)(describeDate);
    describe.register(RegExp)((pattern) => `matching ${pattern.source}`);
    same(
      [describe(day), describe(/tea/)],
      ["in 2024", "matching tea"],
      "Store each handler under its kind, and look up `value.constructor`.",
    );
  },
  "two dispatchers do not share handlers": () => {
    const [first, second] = [dispatch(otherwise), dispatch(otherwise)];
    first.register(Date)(describeDate);
    same(
      second(day),
      "something else",
      "Create the Map inside `dispatch`, as `__init__` creates the dict.",
    );
  },
  "any other value goes to the default": () => {
    const describe = dispatch((value) => `a ${value.constructor.name}`);
    describe.register(Date)(describeDate);
    same(describe(new Set()), "a Set", "Call the default with the value.");
  },
  "an empty result is a result": () => {
    const describe = dispatch(otherwise);
    describe.register(Date)(() => "");
    same(describe(day), "", "Choose the function first, and then call it.");
  },
  "a later handler replaces an earlier one": () => {
    const describe = dispatch(otherwise);
    describe.register(Date)(() => "a date");
    describe(day);
    describe.register(Date)(describeDate);
    same(describe(day), "in 2024", "Assigning to a dict's key replaces it.");
  },
  "only the exact class counts": () => {
    class Holiday extends Date {}
    const describe = dispatch(otherwise);
    describe.register(Date)(describeDate);
    same(
      describe(new Holiday(day)),
      "something else",
      "`type(value)` is the value's own class. `instanceof` matches more.",
    );
  },
  "two classes with one name are told apart": () => {
    const [Ours, Theirs] = [class Order {}, class Order {}];
    const describe = dispatch(otherwise);
    describe.register(Ours)(() => "our order");
    same(
      describe(new Theirs()),
      "something else",
      "A plain object turns its keys into strings. Use a Map, with the " +
        "class itself as the key.",
    );
  },
  "register gives the handler back": () => {
    ensure(
      dispatch(otherwise).register(Date)(describeDate) === describeDate,
      "The decorator only registers, so return the handler unchanged.",
    );
  },
  "registrations can be stacked": () => {
    const describe = dispatch(otherwise);
    const [dates, patterns] = [
      describe.register<object>(Date),
      describe.register<object>(RegExp),
    ];
    dates(patterns(() => "built in"));
    same(
      [describe(day), describe(/tea/)],
      ["built in", "built in"],
      "Each decorator must capture its own kind, and return the handler.",
    );
  },
});
