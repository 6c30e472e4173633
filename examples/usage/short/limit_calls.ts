import { limitCalls } from "../../recipes/short/limit_calls.ts";

class Safe {
  @limitCalls(2)
  unlock(pin: string): boolean {
    return pin === "4711";
  }
}

const safe = new Safe();
try {
  for (const pin of ["0000", "1234", "4711"]) console.log(safe.unlock(pin));
} catch (error) {
  console.log(String(error));
}
