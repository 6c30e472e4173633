import { Logger } from "./logger.ts";

const audit = new Logger("audit");

class Account {
  balance = 100;

  @audit.log
  deposit(amount: number): void {
    this.balance += amount;
  }

  @audit.log
  withdraw(amount: number): void {
    if (amount > this.balance) throw new RangeError("Not enough money");
    this.balance -= amount;
  }
}

const account = new Account();
try {
  account.deposit(30);
  account.withdraw(50);
  console.log("balance:", account.balance);
  account.withdraw(90);
} catch (error) {
  console.log(`${error}. The calls that led here:`);
  audit.flush();
}
