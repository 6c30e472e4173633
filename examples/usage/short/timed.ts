// example: varies
import { timed } from "../../recipes/short/timed.ts";

class Reports {
  @timed
  async build(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

await new Reports().build();
