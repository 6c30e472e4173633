// example: mistake
import { timeout } from "./timeout.ts";

const crunch = timeout(10, (signal): Promise<string> => {
  const end = performance.now() + 50;
  while (performance.now() < end) signal.throwIfAborted();
  return Promise.resolve("finished after 50 ms of work");
});

console.log("limit of 10 ms:", await crunch());
