import { formatError } from "./shared/format_error.ts";
import { formatValue } from "./shared/format_value.ts";
import { FUNCTION_RULE, STRING_RULE } from "./shared/options.ts";
import { watchOutcome } from "./shared/outcome.ts";
import type { KeepsType } from "./shared/same_type.ts";
import { type LooseFunction, withSpellings } from "./shared/spellings.ts";
import { printRejection } from "./shared/unawaited.ts";

export interface LogOptions {
  /** Goes in brackets at the start of each line. Default: none. */
  label?: string | undefined;
  /** Receives each line. Default: `console.log`. */
  write?: ((line: string) => void) | undefined;
}

/**
 * Writes a line for each call, then one for its result or error.
 *
 * @example
 * const pay = log(charge, { label: "till" });
 * class Shop { @log price(id: string) {} }
 */
export const log: KeepsType<LogOptions> = withSpellings({
  name: "log",
  rules: { label: STRING_RULE, write: FUNCTION_RULE },
  wrap(fn, options: LogOptions, site): LooseFunction {
    const { label, write: send = (line) => console.log(line) } = options;
    const write = (line: string): void =>
      printRejection(`log: "write"`, send(line));
    const name = label === undefined ? site.name : `[${label}] ${site.name}`;
    return function (...args) {
      write(`${name}(${args.map((arg) => formatValue(arg)).join(", ")})`);
      return watchOutcome(
        () => fn.apply(this, args),
        (value) => write(`${name} returned ${formatValue(value)}`),
        (error) => write(`${name} threw ${formatError(error)}`),
      );
    };
  },
});
