// example: type-error, mistake
function log<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  label: string,
): typeof fn {
  return function (...args) {
    console.log(`[${label}] ${fn.name}(${args.join(", ")})`);
    return fn.apply(this, args);
  };
}

export const logged = log(Math.max, "maths");

export class Database {
  @log("execute")
  run(_sql: string): void {}
}
