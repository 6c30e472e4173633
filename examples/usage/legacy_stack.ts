// example: legacy
import { bind } from "../recipes/bind.ts";
import { cache, cacheInfo } from "../recipes/cache.ts";
import { log } from "../recipes/log.ts";

class Catalog {
  @bind
  @cache({ key: (name) => name.toLowerCase() })
  @log
  price(name: string): number {
    return name.length * 100;
  }
}

const catalog = new Catalog();
console.log(["tea", "Tea", "coffee"].map((name) => catalog.price(name)));
console.log("hits:", cacheInfo(catalog.price, catalog).hits);
