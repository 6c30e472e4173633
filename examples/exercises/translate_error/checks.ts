import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { decorated } from "../decorated.ts";
import { translate } from "./solution.ts";

class QueryError extends Error {
  constructor(readonly table: string) {
    super("The query failed");
  }
}

class LockError extends QueryError {}

class Orders {
  prefix = "order";

  // `error.table` compiles only if `convert` takes more than a plain Error.
  @translate(QueryError, (error) => new Error(`No access to ${error.table}`))
  find(id: number, failure?: Error): string {
    if (failure) throw failure;
    return `${this.prefix} ${id}`;
  }
}

/** Never called: these lines check the types. */
export function misuses(): void {
  // @ts-expect-error: Infer the parameter of `convert` from `ErrorClass`.
  translate(QueryError, (error) => new Error(error.column));
  // @ts-expect-error: Accept only a class as `ErrorClass`.
  translate("QueryError", () => new Error("No access"));
  // @ts-expect-error: Accept only a `convert` that returns an error.
  translate(QueryError, () => 404);

  const decorator = translate(QueryError, () => new Error("No access"));
  const find = decorated(Orders.prototype.find, decorator);
  // @ts-expect-error: Give the wrapper the method's parameter types.
  find.call(new Orders(), "7");
  // @ts-expect-error: Give the wrapper the method's return type.
  find.call(new Orders(), 7) satisfies number;
}

const errorFor = (failure: Error) =>
  thrown(() => new Orders().find(7, failure));

await runChecks({
  "a call that succeeds gets through": async () => {
    const advice = "Pass on `this` and the arguments, and return the result.";
    same(await succeeds(() => new Orders().find(7), advice), "order 7", advice);
  },
  "an error of the class is translated": async () => {
    same(
      await errorFor(new QueryError("orders")),
      new Error("No access to orders"),
      "Catch the error, and throw what `convert` returns.",
    );
  },
  "an error of a subclass is translated": async () => {
    same(
      await errorFor(new LockError("stock")),
      new Error("No access to stock"),
      "Test with `instanceof`, which accepts subclasses.",
    );
  },
  "any other error gets through": async () => {
    const error = new RangeError("No such order");
    ensure(
      await errorFor(error) === error,
      "Throw the same error again if it is not an instance of `ErrorClass`.",
    );
  },
});
