// example: type-error, mistake
import { Logger } from "../class-based/logger.ts";

export class Account {
  @Logger("audit")
  withdraw(_amount: number): void {}
}
