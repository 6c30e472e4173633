import { ensure, runChecks, succeeds, thrown } from "../check.ts";
import { testForwarding } from "./solution.ts";

type Decorator = Parameters<typeof testForwarding>[0];
type Fn = (...args: unknown[]) => unknown;
type Body = (fn: Fn, self: unknown, args: unknown[]) => unknown;

/** A decorator whose wrapper does what `body` says. */
function wrapping(body: Body): Decorator {
  return ((fn: Fn) =>
    function (this: unknown, ...args: unknown[]) {
      return body(fn, this, args);
    }) as Decorator;
}

function catches(advice: string, body: Body) {
  return async () =>
    ensure(await thrown(() => testForwarding(wrapping(body))), advice);
}

await runChecks({
  "sound decorators pass, one after another": async () => {
    const forwarding = wrapping((fn, self, args) => fn.apply(self, args));
    const unchanged: Decorator = (fn) => fn;
    for (const sound of [forwarding, unchanged, forwarding]) {
      await succeeds(
        () => testForwarding(sound),
        "This decorator is sound. Demand only what the task says, and keep " +
          "nothing from one test to the next.",
      );
    }
  },
  "a lost result is caught": catches(
    "Look at what the wrapper returns.",
    (fn, self, args) => void fn.apply(self, args),
  ),
  "a copied result is caught": catches(
    "Return an object from the original, and compare with ===.",
    (fn, self, args) => {
      const result = fn.apply(self, args);
      if (Array.isArray(result)) return [...result];
      return typeof result === "object" ? { ...result } : result;
    },
  ),
  "a lost `this` is caught": catches(
    "Call the wrapper as a method, and see which `this` the original gets.",
    (fn, _self, args) => fn(...args),
  ),
  "a lost second argument is caught": catches(
    "Pass several arguments, and look at them all.",
    (fn, self, args) => fn.apply(self, args.slice(0, 1)),
  ),
  "a second call to the original is caught": catches(
    "Count the calls to the original.",
    (fn, self, args) => {
      fn.apply(self, args);
      return fn.apply(self, args);
    },
  ),
  "a swallowed error is caught": catches(
    "Decorate a function that throws, and fail if the wrapper does not.",
    (fn, self, args) => {
      try {
        return fn.apply(self, args);
      } catch {
        return undefined;
      }
    },
  ),
  "a replaced error is caught": catches(
    "Compare what you catch with what the original threw, using ===.",
    (fn, self, args) => {
      try {
        return fn.apply(self, args);
      } catch (error) {
        throw new Error(error instanceof Error ? error.message : `${error}`);
      }
    },
  ),
});
