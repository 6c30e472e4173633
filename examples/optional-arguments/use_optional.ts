import { optional } from "./optional.ts";
import { type LogOptions, withLog } from "./with_log.ts";

const log = optional<LogOptions>(withLog);

class Account {
  @log
  deposit(_amount: number): void {}

  @log({ label: "audit" })
  withdraw(_amount: number): void {}
}

new Account().deposit(30);
new Account().withdraw(50);
