import { retry } from "../recipes/retry.ts";

class Busy extends Error {
  retryAfterMs = 15;
}

const leaving = new AbortController();

const loadPrices = retry(
  (_signal: AbortSignal) => Promise.reject(new Busy("HTTP 429")),
  {
    attempts: 10,
    delay: (error) => error instanceof Busy ? error.retryAfterMs : 100,
    maxDelay: 5000,
    onRetry(error, attempt, ms) {
      console.log(`attempt ${attempt}: ${error}; next in ${ms} ms`);
      if (attempt === 2) leaving.abort("the user left the page");
    },
  },
);

console.log(await loadPrices(leaving.signal).catch(String));
