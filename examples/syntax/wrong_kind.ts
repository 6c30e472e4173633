// example: type-error, mistake
import { log } from "./log.ts";

export class Account {
  balance = 100;

  @log
  deposit = (amount: number): number => this.balance += amount;
}
