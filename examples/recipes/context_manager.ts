import { wraps } from "./wraps.ts";

// These merge with TypeScript's own declarations, and with copies of this file.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}

// Where the runtime lacks them, these are the symbols that compilers look for.
for (const name of ["dispose", "asyncDispose"]) {
  if (!(name in Symbol)) {
    Reflect.set(Symbol, name, Symbol.for(`Symbol.${name}`));
  }
}

/** What `using` receives. `value` is what the generator yielded. */
export interface Managed<Value> {
  readonly value: Value;
  [Symbol.dispose](): void;
}

/** What `await using` receives. */
export interface AsyncManaged<Value> {
  readonly value: Value;
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Turns a generator into a function that opens a resource. The code before its
 * one `yield` sets up, and the code after it cleans up.
 *
 * @example
 * const locked = contextManager(function* () { lock(); yield; unlock(); });
 * using held = locked();
 */
export function contextManager<This, Args extends unknown[], Value>(
  generator: (
    this: This,
    ...args: Args
  ) => Generator<Value, unknown, undefined>,
): (this: This, ...args: Args) => Managed<Value>;
export function contextManager<This, Args extends unknown[], Value>(
  generator: (
    this: This,
    ...args: Args
  ) => AsyncGenerator<Value, unknown, undefined>,
): (this: This, ...args: Args) => Promise<AsyncManaged<Value>>;
export function contextManager(
  generator: (...args: unknown[]) => Generator | AsyncGenerator,
  ...extra: unknown[]
): unknown {
  if (typeof generator !== "function" || extra.length > 0) {
    throw new TypeError(
      "contextManager changes a function's type, so it cannot follow @ and " +
        "takes no options; write contextManager(function* () { ... })",
    );
  }
  const name = generator.name || "the generator";
  return wraps(generator, function (this: unknown, ...args: unknown[]) {
    const steps = generator.apply(this, args);
    if (typeof steps?.next !== "function") {
      throw new TypeError("contextManager: pass a generator: function* () {}");
    }
    return Symbol.asyncIterator in steps
      ? enterAsync(steps, name)
      : enterSync(steps, name);
  });
}

// Disposal resumes with next(), not return(), so that the clean-up runs with
// or without a `finally`. A second disposal finds the generator done.
function enterSync(steps: Generator, name: string): Managed<unknown> {
  const { done, value } = steps.next();
  if (done) throw yieldCountError(name, "did not yield");
  return {
    value,
    [Symbol.dispose](): void {
      if (steps.next().done) return;
      steps.return(undefined);
      throw yieldCountError(name, "yielded again");
    },
  };
}

async function enterAsync(
  steps: AsyncGenerator,
  name: string,
): Promise<AsyncManaged<unknown>> {
  const { done, value } = await steps.next();
  if (done) throw yieldCountError(name, "did not yield");
  return {
    value,
    async [Symbol.asyncDispose](): Promise<void> {
      if ((await steps.next()).done) return;
      await steps.return(undefined);
      throw yieldCountError(name, "yielded again");
    },
  };
}

function yieldCountError(name: string, problem: string): TypeError {
  return new TypeError(
    `contextManager: ${name} ${problem}; yield exactly once`,
  );
}
