import { cache } from "./cache.ts";

let lookups = 0;
const lookUp = (): number => ++lookups;

class Exchange {
  @cache
  bare(): number {
    return lookUp();
  }

  @cache({ ttl: 0 })
  withOptions(): number {
    return lookUp();
  }
}

function callTwice(form: string, fn: () => number): void {
  lookups = 0;
  fn();
  fn();
  console.log(form.padEnd(22), "lookups:", lookups);
}

const exchange = new Exchange();

callTwice("cache(fn)", cache(lookUp));
callTwice("@cache", () => exchange.bare());
callTwice("cache(fn, { ttl: 0 })", cache(lookUp, { ttl: 0 }));
callTwice("cache({ ttl: 0 })(fn)", cache({ ttl: 0 })(lookUp));
callTwice("@cache({ ttl: 0 })", () => exchange.withOptions());
