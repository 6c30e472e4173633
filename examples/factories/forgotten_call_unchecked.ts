// example: mistake
import type { Decorator } from "./decorator_type.ts";

function log(label = "call"): Decorator {
  console.log("label is a", typeof label);
  return (fn) =>
    function (...args) {
      console.log(`[${label}] ${fn.name}`);
      return fn.apply(this, args);
    };
}

class Database {
  // @ts-expect-error: to see what happens where nothing checks the types.
  @log
  run(sql: string): string {
    console.log(`running ${sql}`);
    return "done";
  }
}

const result = new Database().run("VACUUM");
console.log("result is a", typeof result);
