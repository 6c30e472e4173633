import { log } from "./log.ts";

class Database {
  @log("audit")
  @log("execute")
  run(sql: string): void {
    console.log(`  running ${sql}`);
  }
}

new Database().run("VACUUM");
