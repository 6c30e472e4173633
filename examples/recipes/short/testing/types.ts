// deno-lint-ignore-file require-await
// What the types of particular short forms accept, and what they refuse.
// This file is checked, and never run.

import { authorize } from "../authorize.ts";
import { bind } from "../bind.ts";
import { cache } from "../cache.ts";
import { cachedProperty } from "../cached_property.ts";
import { callCount, countCalls } from "../count_calls.ts";
import { debounce } from "../debounce.ts";
import { delay } from "../delay.ts";
import { deprecated } from "../deprecated.ts";
import { everyMethod } from "../every_method.ts";
import { inject, injected } from "../inject.ts";
import { limitCalls } from "../limit_calls.ts";
import { log } from "../log.ts";
import { once } from "../once.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { throttle } from "../throttle.ts";
import { timed } from "../timed.ts";
import { timeout } from "../timeout.ts";
import { totalOrdering } from "../total_ordering.ts";

declare const anything: never;

interface QueryBuilder extends Promise<number> {
  where(condition: string): this;
}

export class Accepted {
  @bind
  @log
  @timed
  @countCalls
  @once
  @deprecated("use another")
  @limitCalls(3)
  @authorize((url: string) => url.startsWith("/"))
  @cache(10)
  @retry(3, 10)
  @timeout(10)
  @delay(10)
  async generic<Body>(_url: string, _signal?: AbortSignal): Promise<Body> {
    return anything;
  }

  overloaded(id: number): Promise<number>;
  overloaded(name: string): Promise<string>;
  @log
  @retry(3, 10)
  async overloaded(key: unknown): Promise<unknown> {
    return key;
  }

  @debounce(10)
  @throttle(10)
  protected draw(_x: number, _y = 0): void {}

  @authorize(async (id: number) => id > 0)
  @log({ write: ({ name, args }) => console.log(name, args.length) })
  @log()
  @cache(10, { ttl: 1000 })
  @retry(3, 10, {
    when: (_error, attempt) => attempt < 2,
    retryAfter: () => undefined,
    jitter: 1,
  })
  @timeout(10, { signalAt: 1 })
  async withOptions(id: number, _signal?: AbortSignal): Promise<number> {
    return id;
  }

  @cachedProperty
  get area(): number {
    return 1;
  }

  @cache(10)
  static parse(text: string): number {
    return Number(text);
  }

  @returns(Math.round)
  async total(_currency: string): Promise<number> {
    return 1.5;
  }

  @inject(() => 1)
  place(_id: number, item: string): string {
    return item;
  }
}

export class Repository<Item> {
  @authorize(() => true)
  @log
  @cache(10)
  first(): Item {
    return anything;
  }

  @retry(3, 10)
  async load(): Promise<Item> {
    return anything;
  }
}

@everyMethod(log)
@everyMethod(cache(10))
export class Mixed {
  size = 0;
  add(_item: string): void {}
  async save(): Promise<number> {
    return 1;
  }
}

@everyMethod(retry(3, 10))
export class Client {
  url = "/";
  async load(_id: number): Promise<string> {
    return "";
  }
}

@everyMethod(debounce(10))
export class View {
  draw(_x: number): void {}
  async save(): Promise<void> {}
}

@everyMethod(authorize(() => true))
export class Guarded {
  size(): number {
    return 1;
  }
}

export class Refused {
  // @ts-expect-error: a postponed call has no result
  @debounce(10)
  count(): number {
    return 1;
  }
  // @ts-expect-error: nor the promise of one
  @throttle(10)
  async send(): Promise<number> {
    return 1;
  }
  // @ts-expect-error: a wait needs a promise
  @retry(3, 10)
  read(): string {
    return "";
  }
  // @ts-expect-error: a wait needs a promise
  @timeout(10)
  write(): void {}
  // @ts-expect-error: an Observable is no promise
  @retry(3, 10)
  watch(): { subscribe(): void } {
    return anything;
  }
  // @ts-expect-error: the builder would be started, and replaced
  @retry(3, 10) @timeout(10)
  remove(): QueryBuilder {
    return anything;
  }
  // @ts-expect-error: the builder would be started, and replaced
  @delay(10)
  update(): QueryBuilder {
    return anything;
  }
  // @ts-expect-error: the builder would be started, and replaced
  @returns(Math.round)
  sum(): QueryBuilder {
    return anything;
  }
  // @ts-expect-error: the conversion is for numbers
  @returns(Math.round)
  title(): string {
    return "";
  }
  // @ts-expect-error: `allow` expects another argument
  @authorize((amount: number) => amount < 50)
  refund(_item: string): void {}
  // @ts-expect-error: a sync method cannot wait for `allow`
  @authorize(async () => true)
  publish(): void {}
  // @ts-expect-error: the first parameter is of another type
  @inject(() => 1)
  greet(_name: string): void {}
  // @ts-expect-error: the arguments are missing
  @debounce
  search(): void {}
  // @ts-expect-error: it is for getters
  @cachedProperty
  area = 1;
  // @ts-expect-error: it is for methods
  @cache(10)
  get size(): number {
    return 1;
  }
  // @ts-expect-error: it is for methods
  @log
  label = "";
}

// @ts-expect-error: one method is not async
@everyMethod(retry(3, 10))
export class PartlyAsync {
  async load(): Promise<void> {}
  close(): void {}
}

// @ts-expect-error: one method has a result
@everyMethod(debounce(10))
export class PartlyVoid {
  draw(): void {}
  size(): number {
    return 1;
  }
}

// @ts-expect-error: there is no compareTo
@totalOrdering
export class Unordered {}

const accepted = new Accepted();
// @ts-expect-error: there is no such method
callCount(accepted, "missing");
// @ts-expect-error: the first argument is supplied
injected(accepted.place, accepted)(1, "tea");
// @ts-expect-error: the result is a string, and not `any`
injected(accepted.place, accepted)("tea") satisfies number;
