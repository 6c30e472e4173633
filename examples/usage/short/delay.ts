import { delay } from "../../recipes/short/delay.ts";

class FakeApi {
  @delay(50)
  stock(item: string): Promise<string> {
    return Promise.resolve(`${item}: 12 in stock`);
  }
}

const answer = new FakeApi().stock("tea");
console.log("loading");
console.log(await answer);
