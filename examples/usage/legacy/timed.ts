// example: varies, legacy
import { timed } from "../../recipes/legacy/timed.ts";

class Reports {
  @timed
  async build(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

await new Reports().build();
