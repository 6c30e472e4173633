import { formatError } from "./format_error.ts";
import { isThenable } from "./thenable.ts";

/**
 * For the result of a callback that no caller waits for. If it is a promise,
 * its rejection is printed, since unhandled it would end the process.
 */
export function printRejection(source: string, result: unknown): void {
  if (!isThenable(result)) return;
  result.then(undefined, (error: unknown) => {
    console.error(`${source} failed: ${formatError(error)}`);
  });
}
