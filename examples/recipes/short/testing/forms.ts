// The list of short forms. An entry joins its form to the common rules, the
// type rules, the pair tests and the tests under real tools.

import { authorize } from "../authorize.ts";
import { bind } from "../bind.ts";
import { cache } from "../cache.ts";
import { countCalls } from "../count_calls.ts";
import { debounce } from "../debounce.ts";
import { delay } from "../delay.ts";
import { deprecated } from "../deprecated.ts";
import { inject } from "../inject.ts";
import { limitCalls } from "../limit_calls.ts";
import { log } from "../log.ts";
import { once } from "../once.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { throttle } from "../throttle.ts";
import { timed } from "../timed.ts";
import { timeout } from "../timeout.ts";
import { SERVICES } from "./services.ts";

/** A short form that wraps a method. Its key is its file's name, in camelCase. */
export interface Form {
  /**
   * "sync" passes a result on at once. "waiting" goes only on a method that
   * returns a promise, and "postponing" only on one that has no result.
   */
  kind: "sync" | "waiting" | "postponing";
  /** A new decorator that lets a few calls through unchanged, within 10 ms. */
  make(): unknown;
  /** Whether it starts or refuses a lazy query, rather than pass it on. */
  touchesQueries?: boolean;
  /** Whether its types tie it to one signature. types.ts then tests them. */
  hasOwnTypes?: boolean;
  /** Whether it could skip or hide a check, and so refuses @authorize below. */
  refusesAuthorize?: boolean;
  /** The arguments that it adds before the caller's. */
  supplies?: unknown[];
}

export const FORMS = {
  authorize: { kind: "sync", make: () => authorize(() => true) },
  bind: { kind: "sync", make: () => bind },
  cache: {
    kind: "sync",
    make: () => cache(5),
    touchesQueries: true,
    refusesAuthorize: true,
  },
  countCalls: { kind: "sync", make: () => countCalls },
  debounce: {
    kind: "postponing",
    make: () => debounce(10),
    refusesAuthorize: true,
  },
  delay: { kind: "waiting", make: () => delay(10) },
  deprecated: { kind: "sync", make: () => deprecated("use another") },
  inject: {
    kind: "sync",
    make: () => inject(() => 1),
    hasOwnTypes: true,
    supplies: [1],
  },
  limitCalls: { kind: "sync", make: () => limitCalls(5) },
  log: { kind: "sync", make: () => log },
  once: { kind: "sync", make: () => once, refusesAuthorize: true },
  retry: { kind: "waiting", make: () => retry(2, 10) },
  returns: {
    kind: "sync",
    make: () => returns((value) => value),
    touchesQueries: true,
    hasOwnTypes: true,
  },
  throttle: {
    kind: "postponing",
    make: () => throttle(10),
    refusesAuthorize: true,
  },
  timed: { kind: "sync", make: () => timed },
  timeout: { kind: "waiting", make: () => timeout(10) },
  ...SERVICES,
} satisfies Record<string, Form>;

export const FORM_ENTRIES: [string, Form][] = Object.entries(FORMS);

/** The short forms that go on a class or a getter, and have their own rules. */
export const OTHER_FORMS: string[] = [
  "cachedProperty",
  "dataclass",
  "everyMethod",
  "totalOrdering",
];
