// Each short form beside the package that people usually install for its job,
// or beside hand-written code where there is no such package.
import { deprecate } from "node:util";
import * as cockatiel from "cockatiel";
import lodash from "lodash";
import { LRUCache } from "lru-cache";
import pRetry from "p-retry";
import pThrottle from "p-throttle";
import pTimeout from "p-timeout";
import pLimit from "../../engine/deps/p_limit.ts";
import { authorize } from "../../examples/recipes/short/authorize.ts";
import { bind } from "../../examples/recipes/short/bind.ts";
import { cache } from "../../examples/recipes/short/cache.ts";
import { cachedProperty } from "../../examples/recipes/short/cached_property.ts";
import { circuitBreaker } from "../../examples/recipes/short/circuit_breaker.ts";
import { countCalls } from "../../examples/recipes/short/count_calls.ts";
import { dataclass } from "../../examples/recipes/short/dataclass.ts";
import { debounce } from "../../examples/recipes/short/debounce.ts";
import { debounceBy } from "../../examples/recipes/short/debounce_by.ts";
import { delay } from "../../examples/recipes/short/delay.ts";
import { deprecated } from "../../examples/recipes/short/deprecated.ts";
import { everyMethod } from "../../examples/recipes/short/every_method.ts";
import { fallback } from "../../examples/recipes/short/fallback.ts";
import { inject } from "../../examples/recipes/short/inject.ts";
import { limitCalls } from "../../examples/recipes/short/limit_calls.ts";
import { limitConcurrency } from "../../examples/recipes/short/limit_concurrency.ts";
import { log } from "../../examples/recipes/short/log.ts";
import { once } from "../../examples/recipes/short/once.ts";
import { rateLimit } from "../../examples/recipes/short/rate_limit.ts";
import { retry } from "../../examples/recipes/short/retry.ts";
import { returns } from "../../examples/recipes/short/returns.ts";
import { throttle } from "../../examples/recipes/short/throttle.ts";
import { timed } from "../../examples/recipes/short/timed.ts";
import { timeout } from "../../examples/recipes/short/timeout.ts";
import { totalOrdering } from "../../examples/recipes/short/total_ordering.ts";
import { validate } from "../../examples/recipes/short/validate.ts";

export type Call = (index: number) => unknown;

export interface ShortContest {
  name: string;
  peerName: string;
  /** Each makes a subject with fresh state. */
  ours(): Call;
  peer(): Call;
  /** How many calls may be pending, for a peer that slows with each. */
  atOnce?: number;
}

const HOUR = 3_600_000;
const double = (n: number): number => n * 2;
const load = (n: number, signal?: AbortSignal): Promise<number> =>
  Promise.resolve(signal?.aborted ? 0 : n);
const ignore = (): void => {};
const number = {
  "~standard": {
    validate: (value: unknown) => ({ value }),
    types: undefined as { output: number } | undefined,
  },
};

/** Applies standard decorators to a method that runs `body`, the last first. */
function decorated(body: Call, ...decorators: unknown[]): () => Call {
  const context = { kind: "method", name: "work", static: false };
  const work = (decorators as ((method: Call, context: object) => Call)[])
    .reduceRight((method, decorate) => decorate(method, context), body);
  return () => {
    const instance = { work };
    return (index) => instance.work(index);
  };
}

function policy(): cockatiel.IPolicy {
  const { handleAll } = cockatiel;
  return cockatiel.wrap(
    cockatiel.retry(handleAll, {
      maxAttempts: 2,
      backoff: new cockatiel.ExponentialBackoff(),
    }),
    breakerPolicy(),
    cockatiel.timeout(HOUR, cockatiel.TimeoutStrategy.Aggressive),
  );
}

function breakerPolicy(): cockatiel.IPolicy {
  return cockatiel.circuitBreaker(cockatiel.handleAll, {
    halfOpenAfter: HOUR,
    breaker: new cockatiel.ConsecutiveBreaker(5),
  });
}

function under(
  made: cockatiel.IPolicy<cockatiel.IDefaultPolicyContext, unknown>,
  callerSignal?: AbortSignal,
): Call {
  return (index) =>
    made.execute(({ signal }) => load(index, signal), callerSignal);
}

class Client {
  @retry(3, 100)
  @circuitBreaker(5, HOUR)
  @timeout(HOUR, { signalAt: 1 })
  load(index: number, signal?: AbortSignal): Promise<number> {
    return load(index, signal);
  }
}

@everyMethod(deprecated("use another"))
class Everything {
  double(n: number): number {
    return double(n);
  }
}

class Button {
  @bind
  click(): void {}
}

class HandBoundButton {
  constructor() {
    this.click = this.click.bind(this);
  }
  click(): void {}
}

class Report {
  #total: number | undefined;
  @cachedProperty
  get total(): number {
    return 1;
  }
  get totalByHand(): number {
    return this.#total ??= 1;
  }
}

@dataclass
@totalOrdering
class Version {
  declare equals: (other: unknown) => boolean;
  declare lt: (other: Version) => boolean;
  major = 1;
  minor = 2;
  compareTo(other: Version): number {
    return this.major - other.major;
  }
}

function contest(
  name: string,
  ours: () => Call,
  peerName: string,
  peer: () => Call,
): ShortContest {
  return { name, peerName, ours, peer };
}

/** For a form that does little: the same work, in the function's own body. */
function byHand(name: string, ours: () => Call, peer: Call): ShortContest {
  return contest(name, ours, "by hand", () => peer);
}

const [report, version, sameVersion] = [
  new Report(),
  new Version(),
  new Version(),
];
const everything = new Everything();
const deprecatedDouble = deprecate(double, "use another");
let count = 0;

export const SHORT_CONTESTS: ShortContest[] = [
  {
    name: "retry, circuitBreaker, timeout",
    peerName: "cockatiel",
    atOnce: 10,
    ours() {
      const client = new Client();
      return (index) => client.load(index);
    },
    peer: () => under(policy()),
  },
  {
    name: "the same, with a caller's signal",
    peerName: "cockatiel",
    atOnce: 10,
    ours() {
      const client = new Client();
      return (index) => client.load(index, new AbortController().signal);
    },
    peer() {
      const made = policy();
      return (index) => under(made, new AbortController().signal)(index);
    },
  },
  contest(
    "retry",
    decorated(load, retry(3, 100)),
    "p-retry",
    () => (index) => pRetry(() => load(index)),
  ),
  contest(
    "timeout",
    decorated(load, timeout(HOUR)),
    "p-timeout",
    () => (index) => pTimeout(load(index), { milliseconds: HOUR }),
  ),
  contest(
    "circuitBreaker",
    decorated(load, circuitBreaker(5, HOUR)),
    "cockatiel",
    () => under(breakerPolicy()),
  ),
  contest(
    "fallback",
    decorated(load, fallback(() => 0)),
    "cockatiel",
    () => under(cockatiel.fallback(cockatiel.handleAll, 0)),
  ),
  contest(
    "limitConcurrency",
    decorated(load, limitConcurrency(4)),
    "p-limit",
    () => {
      const limit = pLimit(4);
      return (index) => limit(load, index);
    },
  ),
  contest(
    "rateLimit",
    decorated(load, rateLimit(100_000, 1000)),
    "p-throttle",
    () => pThrottle({ limit: 100_000, interval: 1000, strict: true })(load),
  ),
  contest(
    "delay",
    decorated(load, delay(0)),
    "by hand",
    () => (index) =>
      new Promise((resolve) => setTimeout(resolve)).then(() => load(index)),
  ),
  contest(
    "cache, all misses",
    decorated(double, cache(1000)),
    "lru-cache",
    () => {
      const entries = new LRUCache<number, number>({ max: 1000 });
      return (index) => entries.get(index) ?? entries.set(index, double(index));
    },
  ),
  contest("once", decorated(double, once), "lodash", () => lodash.once(double)),
  contest(
    "debounce",
    decorated(ignore, debounce(20)),
    "lodash",
    () => lodash.debounce(ignore, 20),
  ),
  contest(
    "throttle",
    decorated(ignore, throttle(20)),
    "lodash",
    () => lodash.throttle(ignore, 20),
  ),
  contest(
    "debounceBy",
    decorated(ignore, debounceBy(20, (index: number) => index % 5)),
    "lodash",
    () => {
      const debouncerOf = lodash.memoize(() => lodash.debounce(ignore, 20));
      return (index) => debouncerOf(index % 5)(index);
    },
  ),
  contest(
    "limitCalls",
    decorated(double, limitCalls(Infinity)),
    "lodash",
    () => lodash.before(1e9, double),
  ),
  contest(
    "deprecated",
    decorated(double, deprecated("use another")),
    "util.deprecate",
    () => deprecatedDouble,
  ),
  contest(
    "dataclass",
    () => () => version.equals(sameVersion),
    "lodash",
    () => () => lodash.isEqual(version, sameVersion),
  ),
  byHand(
    "authorize",
    decorated(double, authorize(Number.isFinite)),
    (n) => Number.isFinite(n) && double(n),
  ),
  byHand("bind", () => () => new Button(), () => new HandBoundButton()),
  byHand("cachedProperty", () => () => report.total, () => report.totalByHand),
  byHand(
    "countCalls",
    decorated(double, countCalls),
    (n) => ++count && double(n),
  ),
  byHand("everyMethod", () => (n) => everything.double(n), double),
  byHand("inject", decorated(double, inject(() => 1)), () => double(1)),
  byHand("log", decorated(double, log), (n) => {
    console.log("work", "called with", [n]);
    console.log("work", "returned", double(n));
  }),
  byHand(
    "returns",
    decorated(double, returns(Math.round)),
    (n) => Math.round(double(n)),
  ),
  byHand("timed", decorated(double, timed), (n) => {
    const start = performance.now();
    double(n);
    console.log(`work took ${(performance.now() - start).toFixed(1)} ms`);
  }),
  byHand(
    "totalOrdering",
    () => () => version.lt(sameVersion),
    () => version.compareTo(sameVersion) < 0,
  ),
  byHand(
    "validate",
    decorated(double, validate(number)),
    (n) => double(number["~standard"].validate(n).value as number),
  ),
];
