// example: type-error, mistake
import { log } from "./log.ts";

export class Database {
  @log
  run(sql: string): string {
    return `ran ${sql}`;
  }
}
