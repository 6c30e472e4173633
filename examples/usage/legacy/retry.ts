// example: legacy
import { retry } from "../../recipes/legacy/retry.ts";

class Weather {
  statuses = [503, 503, 200];

  @retry(3, 20)
  async forecast(city: string): Promise<string> {
    const status = await Promise.resolve(this.statuses.shift());
    console.log(`status ${status}`);
    if (status !== 200) throw new Error("the service is down");
    return `${city}: sunny`;
  }
}

console.log(await new Weather().forecast("Lisbon"));
