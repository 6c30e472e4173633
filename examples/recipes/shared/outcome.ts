import { isPlainPromise, isThenable } from "./thenable.ts";
import { printRejection } from "./unawaited.ts";

/**
 * Runs `call`, reports how it ended, and passes the outcome on. A promise is
 * reported when it settles. A thenable that may be lazy counts as a value.
 */
export function watchOutcome(
  call: () => unknown,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
): unknown {
  const pass = (value: unknown): unknown => {
    onValue(value);
    return value;
  };
  const fail = (error: unknown): never => {
    onError(error);
    throw error;
  };
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    fail(error);
  }
  if (!isThenable(result)) return pass(result);
  // The caller gets the new promise. Listening on the side of the old one
  // would mark it as handled, and hide a rejection that nobody catches.
  if (isPlainPromise(result)) return result.then(pass, fail);
  if (result.then !== Promise.prototype.then) return pass(result);
  // This promise has members that a new one would lack, so the caller gets it.
  printRejection("a report", Promise.resolve(result).then(onValue, onError));
  return result;
}
