// example: mistake
import { memoize } from "./memoize.ts";

function careless(fn: (item: string) => number): typeof fn {
  const results = new Map<string, number>();
  return (item) => {
    const result = results.get(item) || fn(item);
    results.set(item, result);
    return result;
  };
}

function inStock(item: string): number {
  console.log(`  counting ${item}`);
  return item === "lamps" ? 12 : 0;
}

const items = ["lamps", "lamps", "desks", "desks", "desks"];

console.log("testing the value:");
items.forEach(careless(inStock));

console.log("testing the key:");
items.forEach(memoize(inStock));
