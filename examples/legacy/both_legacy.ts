// example: legacy
import { log } from "./both.ts";

class Account {
  @log
  deposit(_cents: number): void {}
}

new Account().deposit(500);
