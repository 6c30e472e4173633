// example: legacy
import { timeout } from "../../recipes/legacy/timeout.ts";

class Printer {
  @timeout(50)
  status(): Promise<string> {
    return new Promise(() => {}); // It is switched off, and never answers.
  }
}

console.log(await new Printer().status().catch(String));
