// example: mistake
import { memoize } from "./memoize.ts";

const pathOf = memoize((url: string) => url.split("?")[0]);

for (let request = 1; request <= 100_000; request++) {
  pathOf(`/products?request=${request}`);
}

console.log(pathOf.info());
