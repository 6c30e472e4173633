import { log } from "../../recipes/short/log.ts";

class Account {
  balance = 100;

  @log
  withdraw(amount: number, note: string): string {
    this.balance -= amount;
    return `${this.balance} left after ${note}`;
  }
}

new Account().withdraw(30, "books");
