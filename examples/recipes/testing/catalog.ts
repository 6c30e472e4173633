import { authorize } from "../authorize.ts";
import { bind } from "../bind.ts";
import { cache } from "../cache.ts";
import { cachedProperty } from "../cached_property.ts";
import { countCalls } from "../count_calls.ts";
import { dataclass } from "../dataclass.ts";
import { debounce } from "../debounce.ts";
import { decorator } from "../decorator.ts";
import { delay } from "../delay.ts";
import { deprecated } from "../deprecated.ts";
import { inject } from "../inject.ts";
import { limitCalls, once } from "../limit_calls.ts";
import { log } from "../log.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { throttle } from "../throttle.ts";
import { timed } from "../timed.ts";
import { timeout } from "../timeout.ts";
import { totalOrdering } from "../total_ordering.ts";

// The table calls every recipe in every way, the wrong ones included.
// deno-lint-ignore no-explicit-any
type AnyRecipe = (...args: any[]) => any;

export interface CatalogEntry {
  title: string;
  recipe: AnyRecipe;
  /** Options under which a first call runs the function. */
  options: object;
  /** The option without which the recipe must refuse. */
  required?: string;
  /** What becomes of a sync function. */
  timing: "sync" | "promise" | "postponed";
  /** What `@` may be on. */
  kinds: string[];
  /** The arguments that it adds before the caller's. */
  supplied: unknown[];
  /** For each option, values that it must refuse. */
  bad: Record<string, unknown[]>;
  /** Whether a second identical call is treated unlike the first. */
  remembers?: boolean;
  refusesGenerators?: boolean;
}

function entry(
  recipe: unknown,
  details: Partial<CatalogEntry> = {},
): CatalogEntry {
  return {
    title: (recipe as AnyRecipe).name,
    recipe: recipe as AnyRecipe,
    options: {},
    timing: "sync",
    kinds: ["method", "field"],
    supplied: [],
    bad: {},
    ...details,
  };
}

const ignore = (): void => {};
const notAmount = [NaN, -1, "5", null];
const notCount = [...notAmount, 1.5];
const notDuration = [...notAmount, Infinity];
const notFunction = ["name", 1, {}, null];
const notBoolean = ["true", null];
const edges = { ms: notDuration, leading: notBoolean, trailing: notBoolean };
const waiting = {
  options: { ms: 10 },
  required: "ms",
  bad: { ms: notDuration },
};

/** The recipes that wrap a function, to which all the rules apply. */
export const WRAPPING: CatalogEntry[] = [
  entry(
    decorator((call, _options, state) => state.calls++ ? 0 : call.proceed(), {
      name: "ownDecorator",
      defaults: { level: 1 },
      state: () => ({ calls: 0 }),
    }),
    { bad: { level: [NaN, "1", null] }, remembers: true },
  ),
  entry(cache, {
    bad: {
      maxSize: [...notCount, 0],
      ttl: notAmount,
      key: notFunction,
      shouldCache: notFunction,
      store: [{}, new Set(), "memory"],
    },
    remembers: true,
    refusesGenerators: true,
  }),
  entry(countCalls, { kinds: ["method", "field", "class"] }),
  entry(limitCalls, {
    options: { max: 1, onLimit: ignore },
    kinds: ["method", "field", "class"],
    bad: { max: notCount, onLimit: notFunction },
    remembers: true,
  }),
  entry(once, { kinds: ["method", "field", "class"], remembers: true }),
  entry(log, {
    options: { write: ignore },
    bad: { label: [1, null], write: notFunction },
  }),
  entry(timed, {
    options: { report: ignore },
    bad: { report: notFunction },
    refusesGenerators: true,
  }),
  entry(timeout, {
    ...waiting,
    timing: "promise",
    bad: { ms: notDuration, signalAt: [...notCount, Infinity] },
    refusesGenerators: true,
  }),
  entry(retry, {
    bad: {
      attempts: [...notCount, 0],
      delay: notDuration,
      factor: [...notDuration, 0.5],
      jitter: [...notAmount, 2, true],
      maxDelay: notAmount,
      retryAfter: notFunction,
      when: notFunction,
      onRetry: notFunction,
      signal: [{}, new AbortController()],
    },
    refusesGenerators: true,
  }),
  entry(retry, {
    title: "retry with a delay",
    options: { delay: 10 },
    timing: "promise",
  }),
  entry(delay, { ...waiting, timing: "promise" }),
  entry(debounce, {
    ...waiting,
    timing: "postponed",
    bad: { ...edges, maxWait: notDuration },
    remembers: true,
    refusesGenerators: true,
  }),
  entry(throttle, {
    ...waiting,
    bad: edges,
    remembers: true,
    refusesGenerators: true,
  }),
  entry(deprecated, { bad: { message: [1, null] } }),
  entry(authorize, {
    options: { allow: () => true },
    required: "allow",
    bad: { allow: [...notFunction, true] },
  }),
  entry(returns, {
    options: { as: (result: unknown) => result },
    required: "as",
    bad: { as: notFunction },
  }),
  entry(inject, {
    options: { provide: () => "provided" },
    required: "provide",
    supplied: ["provided"],
    bad: { provide: notFunction },
  }),
];

/** With those that only `@`, or only a class, can take. */
export const EVERY_DECORATOR: CatalogEntry[] = [
  ...WRAPPING,
  entry(bind, { kinds: ["method"] }),
  entry(cachedProperty, { kinds: ["getter"], bad: { ttl: notAmount } }),
  entry(dataclass, { kinds: ["class"] }),
  entry(totalOrdering, { kinds: ["class"] }),
];
