// deno-lint-ignore-file no-explicit-any
// A senseless setting is refused when the decorator is made.

import { throws } from "node:assert";
import { authorize } from "../authorize.ts";
import { cache } from "../cache.ts";
import { circuitBreaker } from "../circuit_breaker.ts";
import { debounce } from "../debounce.ts";
import { debounceBy } from "../debounce_by.ts";
import { delay } from "../delay.ts";
import { deprecated } from "../deprecated.ts";
import { everyMethod } from "../every_method.ts";
import { fallback } from "../fallback.ts";
import { inject } from "../inject.ts";
import { limitCalls } from "../limit_calls.ts";
import { limitConcurrency } from "../limit_concurrency.ts";
import { rateLimit } from "../rate_limit.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { throttle } from "../throttle.ts";
import { timeout } from "../timeout.ts";
import { validate } from "../validate.ts";
import { rule } from "./harness.ts";

const NOT_NUMBERS = [NaN, -1, "3", null];

/** The values that are refused, and the values that are allowed. */
const COUNT = [[...NOT_NUMBERS, 0, 1.5, undefined], [1, Infinity]];
const WAIT = [[...NOT_NUMBERS, 2 ** 31, Infinity, undefined], [
  0,
  0.5,
  2 ** 31 - 1,
]];
const PERIOD = [NOT_NUMBERS, [0, 2 ** 40, Infinity]];
const FROM_ZERO = [[...NOT_NUMBERS, 0.5], [0, 2]];
const CALLBACK = [[undefined, true], [() => true]];

const SETTINGS: Record<string, [unknown[][], (value: any) => unknown]> = {
  "@authorize: allow": [CALLBACK, (it) => authorize(it)],
  "@cache: maxSize": [COUNT, (it) => cache(it)],
  "@cache: ttl": [PERIOD, (ttl) => cache(1, { ttl })],
  "@circuitBreaker: failures": [COUNT, (it) => circuitBreaker(it, 1)],
  "@circuitBreaker: ms": [PERIOD, (it) => circuitBreaker(1, it)],
  "@debounce: ms": [WAIT, debounce],
  "@debounceBy: keyOf": [CALLBACK, (it) => debounceBy(1, it)],
  "@debounceBy: ms": [WAIT, (it) => debounceBy(it, String)],
  "@delay: ms": [WAIT, delay],
  "@deprecated: give advice": [
    [[undefined, () => {}], ["use total"]],
    deprecated,
  ],
  "@everyMethod: the decorator": [CALLBACK, (it) => everyMethod(it)],
  "@fallback: handler": [CALLBACK, fallback],
  "@inject: provide": [CALLBACK, inject],
  "@limitCalls: max": [FROM_ZERO, limitCalls],
  "@limitConcurrency: max": [COUNT, limitConcurrency],
  "@rateLimit: calls": [COUNT, (it) => rateLimit(it, 1)],
  "@rateLimit: ms": [WAIT, (it) => rateLimit(1, it)],
  "@retry: attempts": [COUNT, (it) => retry(it, 1)],
  "@retry: jitter": [
    [[...NOT_NUMBERS, 1.1], [0, 1]],
    (jitter) => retry(1, 1, { jitter }),
  ],
  "@retry: ms": [WAIT, (it) => retry(1, it)],
  "@returns: convert": [CALLBACK, returns],
  "@throttle: ms": [WAIT, throttle],
  "@timeout: ms": [WAIT, (it) => timeout(it)],
  "@timeout: signalAt": [FROM_ZERO, (signalAt) => timeout(1, { signalAt })],
  "@validate: a schema": [[[{}, String], []], (it) => validate(it)],
};

for (
  const [name, [[refused = [], allowed = []], make]] of Object.entries(SETTINGS)
) {
  rule(`${name} is checked`, () => {
    for (const value of refused) {
      throws(
        () => make(value),
        (error: Error) => error.message.startsWith(name),
        String(value),
      );
    }
    for (const value of allowed) make(value);
  });
}
