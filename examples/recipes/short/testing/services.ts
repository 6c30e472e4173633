// The short forms that guard calls to a service. forms.ts says what an entry is.

import { circuitBreaker } from "../circuit_breaker.ts";
import { debounceBy } from "../debounce_by.ts";
import { fallback } from "../fallback.ts";
import { limitConcurrency } from "../limit_concurrency.ts";
import { rateLimit } from "../rate_limit.ts";
import { validate } from "../validate.ts";
import type { Form } from "./forms.ts";

/** A Standard Schema that parses with `parse`, and has no library behind it. */
export function schema<Value = never>(parse: (value: unknown) => object) {
  const types = undefined as { output: Value } | undefined;
  return { "~standard": { validate: parse, types } };
}

function rethrow(error: unknown): never {
  throw error;
}

export const SERVICES = {
  circuitBreaker: {
    kind: "waiting",
    make: () => circuitBreaker(5, 10),
    refusesAuthorize: true,
  },
  debounceBy: {
    kind: "postponing",
    make: () => debounceBy(10, () => "key"),
    refusesAuthorize: true,
  },
  fallback: {
    kind: "sync",
    make: () => fallback(rethrow),
    touchesQueries: true,
    refusesAuthorize: true,
  },
  limitConcurrency: { kind: "waiting", make: () => limitConcurrency(2) },
  rateLimit: { kind: "waiting", make: () => rateLimit(5, 10) },
  validate: {
    kind: "sync",
    make: () => validate(schema((value) => ({ value }))),
  },
} satisfies Record<string, Form>;
