// example: mistake
import { cache } from "../recipes/cache.ts";

const area = cache((size: [number, number]) => {
  console.log("computing");
  return size[0] * size[1];
});

console.log(area([3, 4]));
console.log(area([3, 4]));
