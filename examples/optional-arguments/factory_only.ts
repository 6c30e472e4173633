// example: type-error, mistake
import type { Decorator } from "./types.ts";
import { type LogOptions, withLog } from "./with_log.ts";

function log(options?: LogOptions): Decorator {
  return (fn, context) => withLog(fn, options, context);
}

export class Account {
  @log({ label: "audit" })
  withdraw(_amount: number): void {}

  @log
  balance(): number {
    return 100;
  }
}
