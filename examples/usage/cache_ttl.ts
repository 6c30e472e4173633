import { cache } from "../recipes/short/cache.ts";

class Exchange {
  requests = 0;

  @cache(100, { ttl: 500 })
  rate(currency: string): Promise<string> {
    return Promise.resolve(`${currency} from request ${++this.requests}`);
  }
}

const exchange = new Exchange();
console.log(await exchange.rate("EUR"), "/", await exchange.rate("EUR"));
await new Promise((resolve) => setTimeout(resolve, 550));
console.log(await exchange.rate("EUR"));
