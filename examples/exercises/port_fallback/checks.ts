import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { fallback } from "./solution.ts";

class PortError extends SyntaxError {
  override name = "PortError";
}

const failingWith = (error: unknown) =>
  fallback(SyntaxError, 80)((): number => {
    throw error;
  });

await runChecks({
  "an error of the given type gives the fallback": async () => {
    const parsePort = failingWith(new SyntaxError("Not a number"));
    ensure(
      await thrown(parsePort) === undefined,
      "Call the original inside a `try`, and return the value from `catch`.",
    );
    same(parsePort(), 80, "Return the value that the factory was given.");
  },
  "so does an error of a subclass": async () => {
    ensure(
      await thrown(failingWith(new PortError("Too high"))) === undefined,
      "`except` matches subclasses too. Test with `instanceof`.",
    );
  },
  "anything else that is thrown gets through": async () => {
    for (
      const error of [
        new TypeError("No text"),
        new Error("Closed"),
        "not even an Error",
      ]
    ) {
      ensure(
        await thrown(failingWith(error)) === error,
        "`catch` takes everything, unlike `except error_type`. Throw the " +
          "same error again unless it is of the given type.",
      );
    }
  },
  "each decorator keeps its own type and value": async () => {
    const parsePort = failingWith(new SyntaxError("Not a number"));
    const countRows = fallback(RangeError, 0)((): number => {
      throw new RangeError("No such page");
    });
    const advice =
      "Use the errorType and the value of this call to fallback, " +
      "even if the value is 0.";
    same(
      await succeeds(() => [parsePort(), countRows()], advice),
      [80, 0],
      advice,
    );
  },
  "a falsy result is not replaced": () => {
    for (const result of [0, undefined]) {
      const parsePort = fallback(SyntaxError, 80)(() => result);
      same(
        parsePort(),
        result,
        "Use the fallback only when the original throws.",
      );
    }
  },
  // No check there throws a SyntaxError, so the fallback is never the result.
  ...forwarding((fn) => fallback(SyntaxError, undefined as never)(fn)),
});
