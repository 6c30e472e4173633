import { log } from "./log.ts";

const hidden = (args: unknown[]): string => args.map(() => "***").join(", ");

class Safe {
  @log({ format: hidden })
  unlock(pin: string): boolean {
    return pin === "4711";
  }
}

console.log(new Safe().unlock("4711"));
