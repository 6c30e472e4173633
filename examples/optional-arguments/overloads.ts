import type { Context, Decorator, Fn } from "./types.ts";
import { type LogOptions, withLog } from "./with_log.ts";

function log<This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  context?: Context,
): typeof fn;
function log(options?: LogOptions): Decorator;
function log(
  first?: Fn<unknown, [], unknown> | LogOptions,
  context?: Context,
): unknown {
  if (typeof first === "function") return withLog(first, {}, context);

  const decorator: Decorator = (fn, context) => withLog(fn, first, context);
  return decorator;
}

class Account {
  @log
  balance(): number {
    return 100;
  }

  @log({ label: "audit" })
  withdraw(_amount: number): void {}
}

const account = new Account();
account.balance();
account.withdraw(30);
