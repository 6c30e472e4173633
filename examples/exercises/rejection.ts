// A rejection that nothing handles ends the program, and the checks with it.
// These promises note one instead, so that a check can give advice.
import { ensure } from "./check.ts";

let rejected: Watched<unknown>[] = [];

/** Its `then`, `catch` and `finally` give promises of this class too. */
class Watched<Value> extends Promise<Value> {
  handled = false;

  override then<Good = Value, Bad = never>(
    onValue?: ((value: Value) => Good | PromiseLike<Good>) | null,
    onError?: ((error: unknown) => Bad | PromiseLike<Bad>) | null,
  ): Promise<Good | Bad> {
    this.handled = true;
    const next = super.then(onValue, onError) as Watched<Good | Bad>;
    super.then.call(next, null, () => rejected.push(next));
    return next;
  }
}

/** A promise that rejects with `error` a moment from now. */
export function failSoon(error: Error): Promise<never> {
  return new Watched<void>((resolve) => setTimeout(resolve)).then(() => {
    throw error;
  });
}

/** Fails the check if a promise made from one of those was left to reject. */
export async function ensureHandled(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  const allHandled = rejected.every(({ handled }) => handled);
  rejected = [];
  ensure(
    allHandled,
    "A promise rejected with nothing to handle it, which ends a real " +
      "program. `then` and `finally` each give a new promise: return that " +
      "one, or await it.",
  );
}
