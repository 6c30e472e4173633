// Each copy has helpers of its own, so only what they agree on can join them.

import { equal } from "node:assert/strict";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { withFiles } from "../../engine/files/scratch.ts";
import { standalone } from "../../engine/snippets/standalone.ts";
import { outcomeOf, startDeno } from "../support/book.ts";
import { PROJECT } from "../support/inventory.ts";

const COPIES = {
  "bind.ts": "bind",
  "cache.ts": "cache",
  "cache_again.ts": "cache",
  "count_calls.ts": "count_calls",
  "debounce.ts": "debounce",
  "log.ts": "log",
  "wraps.ts": "wraps",
};

const PROGRAM = `
import { bind } from "./bind.ts";
import { cache, cacheClear } from "./cache.ts";
import { cacheInfo } from "./cache_again.ts";
import { callCount, countCalls } from "./count_calls.ts";
import { cancel, debounce, flush } from "./debounce.ts";
import { log } from "./log.ts";
import { unwrap } from "./wraps.ts";

class Shop {
  runs = 0;

  @log
  @countCalls
  @cache
  price(item: string): number {
    this.runs++;
    return item.length;
  }

  @bind
  @debounce({ ms: 3_600_000 })
  save(text: string): void {
    console.log("saved", text);
  }
}

const shop = new Shop();
shop.price("tea");
shop.price("tea");
const { hits, misses } = cacheInfo(shop.price, shop);
console.log(shop.price.name, shop.price.length, callCount(shop.price, shop), hits, misses);
console.log(unwrap(shop.price).call(shop, "tea"), shop.runs);
cacheClear(shop.price, shop);
console.log(cacheInfo(shop.price, shop).size);

const { save } = shop;
save("dropped");
cancel(shop.save, shop);
save("kept");
flush(shop.save, shop);
`;

Deno.test("separate copies stack on one method, with unwrap and controls", async () => {
  const root = new Root(PROJECT);
  const files = { "main.ts": PROGRAM };
  for (const [file, name] of Object.entries(COPIES)) {
    files[file] = await standalone(
      loadExample(root, `examples/recipes/${name}.ts`),
    );
  }
  const { stdout, stderr } = await withFiles(
    files,
    (folder) =>
      outcomeOf(
        startDeno([
          "run",
          "--quiet",
          "--check",
          "--no-config",
          `${folder}/main.ts`,
        ]),
      ),
  );
  equal(stderr, "");
  equal(
    stdout,
    'price("tea")\nprice returned 3\n'.repeat(2) +
      "price 1 2 1 1\n3 2\n0\nsaved kept\n",
  );
});
