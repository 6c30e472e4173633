import { retry } from "../recipes/retry.ts";

class Busy extends Error {
  retryAfterMs = 60_000; // From the header `Retry-After: 60`.
}

const leaving = new AbortController();

const loadPrices = retry(
  (_signal: AbortSignal) => Promise.reject(new Busy("HTTP 429")),
  {
    attempts: 10,
    delay: 100,
    maxDelay: 5000,
    retryAfter: (error) =>
      error instanceof Busy ? error.retryAfterMs : undefined,
    onRetry(error, attempt, ms) {
      console.log(`attempt ${attempt}: ${error}; next in ${ms} ms`);
      leaving.abort("the user left the page");
    },
  },
);

console.log(await loadPrices(leaving.signal).catch(String));
