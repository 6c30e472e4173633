import { Logger } from "../class-based/logger.ts";
import type { Context, Decorator, Fn } from "./types.ts";

const general = new Logger("general");
const audit = new Logger("audit");

function log<This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  context?: Context,
): typeof fn;
function log(logger?: Logger): Decorator;
function log(
  first: Fn<unknown, [], unknown> | Logger = general,
  context?: Context,
): unknown {
  return typeof first === "function" ? log()(first, context) : first.log;
}

class Account {
  @log
  deposit(_amount: number): void {}

  @log(audit)
  withdraw(_amount: number): void {}
}

new Account().deposit(30);
new Account().withdraw(50);
general.flush();
audit.flush();
