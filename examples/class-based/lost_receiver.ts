// example: mistake
import { CallCounter } from "./call_counter.ts";

const account = {
  balance: 100,
  deposit(amount: number): number {
    console.log("this is the account:", this === account);
    return this.balance += amount;
  },
};

console.log("balance:", account.deposit(20));

const counter = new CallCounter(account.deposit);
account.deposit = counter.run.bind(counter);

console.log("balance:", account.deposit(30));
