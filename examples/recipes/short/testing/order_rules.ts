// Each reason that docs/recipes/api-client.md gives for the order of a stack.

import { deepStrictEqual as deepEqual } from "node:assert";
import { cache } from "../cache.ts";
import { circuitBreaker } from "../circuit_breaker.ts";
import { fallback } from "../fallback.ts";
import { limitConcurrency } from "../limit_concurrency.ts";
import { rateLimit } from "../rate_limit.ts";
import { retry } from "../retry.ts";
import { timeout } from "../timeout.ts";
import { validate } from "../validate.ts";
import { rule, settle, sleep } from "./harness.ts";
import { schema } from "./services.ts";
import { composed, fail, objectWith } from "./subjects.ts";

interface Reason {
  stack(): [upper: unknown, lower: unknown];
  /** A round's calls start together. Each takes so many ms, and fails if odd. */
  rounds: number[][];
  /** When requests start, and how each call ends: in this order, and swapped. */
  right: string;
  swapped: string;
}

const REASONS: Record<string, Reason> = {
  "cache above rateLimit": {
    stack: () => [cache(5), rateLimit(1, 100)],
    rounds: [[2], [2], [4]],
    right: "sent 0, ok 2, ok 2, sent 100, ok 104",
    swapped: "sent 0, ok 2, ok 100, sent 200, ok 204",
  },
  "cache above circuitBreaker": {
    stack: () => [cache(5), circuitBreaker(1, 100)],
    rounds: [[2], [1], [2]],
    right: "sent 0, ok 2, sent 2, Error 3, ok 3",
    swapped: "sent 0, ok 2, sent 2, Error 3, CircuitOpenError 3",
  },
  "retry above rateLimit": {
    stack: () => [retry(2, 10), rateLimit(1, 100)],
    rounds: [[1]],
    right: "sent 0, sent 100, Error 101",
    swapped: "sent 0, sent 11, Error 12",
  },
  "retry above circuitBreaker": {
    stack: () => [retry(3, 10), circuitBreaker(2, 100)],
    rounds: [[1]],
    right: "sent 0, sent 11, CircuitOpenError 32",
    swapped: "sent 0, sent 11, sent 32, Error 33",
  },
  "circuitBreaker above rateLimit": {
    stack: () => [circuitBreaker(1, 500), rateLimit(1, 100)],
    rounds: [[1], [2]],
    right: "sent 0, Error 1, CircuitOpenError 1",
    swapped: "sent 0, Error 1, CircuitOpenError 100",
  },
  "circuitBreaker above timeout": {
    stack: () => [circuitBreaker(1, 500), timeout(10)],
    rounds: [[100], [100]],
    right: "sent 0, TimeoutError 10, CircuitOpenError 100",
    swapped: "sent 0, TimeoutError 10, sent 100, TimeoutError 110",
  },
  "rateLimit above timeout": {
    stack: () => [rateLimit(1, 100), timeout(10, { signalAt: 1 })],
    rounds: [[2, 2]],
    right: "sent 0, ok 2, sent 100, ok 102",
    swapped: "sent 0, ok 2, TimeoutError 10",
  },
  "validate above retry": {
    stack: () => [validate(schema(() => ({ issues: [] }))), retry(2, 10)],
    rounds: [[2]],
    right: "ValidationError 0",
    swapped: "ValidationError 10",
  },
  "fallback above cache": {
    stack: () => [fallback(() => 0), cache(5)],
    rounds: [[1], [1]],
    right: "sent 0, ok 1, sent 1, ok 2",
    swapped: "sent 0, ok 1, ok 1",
  },
  "fallback above retry": {
    stack: () => [fallback(() => 0), retry(2, 10)],
    rounds: [[1]],
    right: "sent 0, sent 11, ok 12",
    swapped: "sent 0, ok 1",
  },
  "limitConcurrency above rateLimit": {
    stack: () => [limitConcurrency(1), rateLimit(1, 100)],
    rounds: [[500, 2, 2]],
    right: "sent 0, sent 500, ok 500, ok 502, sent 600, ok 602",
    swapped: "sent 0, sent 500, ok 500, sent 502, ok 502, ok 504",
  },
};

for (
  const [name, { stack, rounds, right, swapped }] of Object.entries(REASONS)
) {
  rule(`the order matters: ${name}`, async (clock) => {
    const stories: string[] = [];
    for (const decorators of [stack(), stack().reverse()]) {
      const start = clock.now;
      const events: string[] = [];
      const note = (event: string) =>
        events.push(`${event} ${clock.now - start}`);
      const object = objectWith(composed(...decorators), async (ms) => {
        note("sent");
        await sleep(Number(ms));
        if (Number(ms) % 2) fail();
      });
      const call = async (ms: number) => await object.work(ms);
      for (const round of rounds) {
        await settle(
          clock,
          Promise.all(
            round.map((ms) =>
              call(ms).then(() => note("ok"), (error) => note(error.name))
            ),
          ),
        );
      }
      stories.push(events.join(", "));
    }
    deepEqual(stories, [right, swapped]);
  });
}
