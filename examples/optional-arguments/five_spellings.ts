import { log } from "./log.ts";

const options = { label: "audit" };

class Account {
  @log
  deposit(_amount: number): void {}

  @log(options)
  withdraw(_amount: number): void {}
}

new Account().deposit(1);
new Account().withdraw(2);

log(Math.abs)(3);
log(Math.abs, options)(4);
log(options)(Math.abs)(5);
