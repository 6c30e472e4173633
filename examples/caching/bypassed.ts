// example: mistake
import { memoize } from "./memoize.ts";

let calls = 0;

function fib(n: number): number {
  calls++;
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

const fastFib = memoize(fib);

console.log("fastFib(30) =", fastFib(30));
console.log(fastFib.info());
console.log("calls:", calls);
