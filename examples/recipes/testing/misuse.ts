// Type tests: what the recipes refuse. This file is checked under both kinds of
// decorator, and never run.
import { authorize } from "../authorize.ts";
import { bind } from "../bind.ts";
import { cache, cacheHas } from "../cache.ts";
import { expire } from "../cached_property.ts";
import { contextManager } from "../context_manager.ts";
import { countCalls } from "../count_calls.ts";
import { dataclass } from "../dataclass.ts";
import { debounce } from "../debounce.ts";
import { decorator } from "../decorator.ts";
import { delay } from "../delay.ts";
import { inject } from "../inject.ts";
import { limitCalls } from "../limit_calls.ts";
import { log } from "../log.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { throttle } from "../throttle.ts";
import { timeout } from "../timeout.ts";
import { totalOrdering } from "../total_ordering.ts";
import { typeOf } from "./expect_type.ts";

declare function add(a: number, b: number): number;
declare function load(id: string): Promise<string>;
declare const maybe: number | undefined;
const pass = decorator((call) => call.proceed());
const later = decorator(async (call) => await call.proceed());
const needsRole = decorator(
  (call, _options: { role: string }) => call.proceed(),
  { required: ["role"] },
);

// @ts-expect-error: typeOf itself notices a wrong type
typeOf(Math.PI).is<string>();
// @ts-expect-error: and any
typeOf(JSON.parse("1")).is<string>();

// @ts-expect-error: the arguments keep their types
cache(add)("1", 2);
// @ts-expect-error: unknown option
cache(add, { maxAge: 1 });
// @ts-expect-error: unknown option
cache({ maxAge: 1 });
// @ts-expect-error: unknown option
countCalls(add, { max: 1 });
// @ts-expect-error: unknown option
pass({ loud: true });
// @ts-expect-error: unknown option
retry({ attempts: 2, retries: 2 });
// @ts-expect-error: an option of the wrong type
log({ label: 1 });
// @ts-expect-error: the key takes other arguments
cache(add, { key: (text: string) => text });
// @ts-expect-error: the key takes other arguments
cache({ key: (text: string) => text })(add);
// @ts-expect-error: the function takes other arguments
cacheHas(cache(add), ["1"]);
// @ts-expect-error: the store holds other results
cache(add, { store: new Map<number, string>() });
// @ts-expect-error: ms is required
timeout(load);
// @ts-expect-error: ms is required
delay();
// @ts-expect-error: ms is required
debounce({});
// @ts-expect-error: role is required
needsRole(add);
// @ts-expect-error: a promise is not a yes
authorize(add, { allow: () => Promise.resolve(true) });
// @ts-expect-error: a sync function may or may not become async
retry(add, { delay: maybe });
// @ts-expect-error: provides the wrong type
inject(add, { provide: () => "1" });
// @ts-expect-error: provides the wrong type
inject({ provide: () => "1" })(add);
// @ts-expect-error: the first argument is gone
inject(add, { provide: () => 1 })(1, 2);
// @ts-expect-error: converts another type
returns({ as: (text: string) => text.trim() })(add);
// @ts-expect-error: bind needs a class
bind(add);
// @ts-expect-error: not a generator
contextManager(add);
// @ts-expect-error: a class is not a function
log(Date as new () => Date);

class Misused {
  // @ts-expect-error: ms is required
  @timeout
  async bareTimeout(): Promise<void> {}

  // @ts-expect-error: ms is required
  @debounce
  bareDebounce(): void {}

  // @ts-expect-error: allow is required
  @authorize
  bareAuthorize(): void {}

  // @ts-expect-error: as is required
  @returns
  bareReturns(): void {}

  // @ts-expect-error: provide is required
  @inject
  bareInject(): void {}

  // @ts-expect-error: role is required
  @needsRole
  bareOwn(): void {}

  // @ts-expect-error: the method returns no promise
  @timeout({ ms: 1 })
  syncTimeout(): number {
    return 1;
  }

  // @ts-expect-error: the method returns no promise
  @delay({ ms: 1 })
  syncDelay(): void {}

  // @ts-expect-error: the method returns no promise
  @retry({ delay: 1 })
  syncRetry(): void {}

  // @ts-expect-error: the method returns no promise
  @later
  syncOwn(): void {}

  // @ts-expect-error: the caller would get a promise, with no `where`
  @delay({ ms: 1 })
  query(): Promise<string> & { where(): void } {
    return Object.assign(load("a"), { where() {} });
  }

  // @ts-expect-error: a postponed call has no result
  @throttle({ ms: 1 })
  result(): number {
    return 1;
  }

  // @ts-expect-error: the method says that it returns a number
  @returns({ as: String })
  converted(): number {
    return 1;
  }

  // @ts-expect-error: the method says that it returns a number
  @limitCalls({ onLimit: () => null })
  limited(): number {
    return 1;
  }

  // @ts-expect-error: the key takes other arguments
  @cache({ key: (text: string) => text })
  keyed(n: number): number {
    return n;
  }

  // @ts-expect-error: not for getters
  @cache
  get bareGetter(): number {
    return 1;
  }

  // @ts-expect-error: not for getters
  @log({ label: "a" })
  get getter(): number {
    return 1;
  }

  // @ts-expect-error: the field holds no function
  @log
  field = 1;

  // @ts-expect-error: classes only
  @dataclass
  notAClass(): void {}
}

// @ts-expect-error: no such property
expire(new Misused(), "missing");

// @ts-expect-error: there is no compareTo
@totalOrdering
export class Unordered {}

// @ts-expect-error: not for classes
@cache
export class Cached {}
