import { everyMethod } from "../recipes/every_method.ts";
import { log } from "../recipes/log.ts";

@everyMethod(log({ label: "till" }), { except: ["unlock"] })
class Till {
  #cents = 0;

  unlock(pin: string): boolean {
    return pin === "2468";
  }

  ring(cents: number): number {
    return this.#cents += cents;
  }

  refund(cents: number): number {
    return this.ring(-cents);
  }
}

const till = new Till();
till.unlock("2468");
till.ring(450);
till.refund(50);
