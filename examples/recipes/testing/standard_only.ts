// Type tests: what only standard decorators allow, or can refuse. This file is
// checked, never run.
import { authorize } from "../authorize.ts";
import { bind } from "../bind.ts";
import { cache } from "../cache.ts";
import { cachedProperty } from "../cached_property.ts";
// A second copy of the one recipe that declares globals must not clash.
import "../context_manager.ts?copy";
import { countCalls } from "../count_calls.ts";
import { debounce } from "../debounce.ts";
import { decorator } from "../decorator.ts";
import { inject } from "../inject.ts";
import { limitCalls, once } from "../limit_calls.ts";
import { log } from "../log.ts";
import { retry } from "../retry.ts";
import { returns } from "../returns.ts";
import { timeout } from "../timeout.ts";
import { typeOf } from "./expect_type.ts";

const pass = decorator((call) => call.proceed());

export class Search {
  admin = true;

  @cache
  @cache({ maxSize: 2 })
  @log
  @log()
  @countCalls
  @once()
  @retry
  @limitCalls
  @limitCalls({ max: 1 })
  @pass
  first = <T>(items: T[]): T | undefined => items[0];

  @cache({
    key(text, page) {
      typeOf(this).is<Search>();
      typeOf(text).is<string>();
      typeOf(page).is<number>();
      return text;
    },
  })
  @cache({ key: (text: string) => text })
  @authorize({
    allow(text) {
      typeOf(text).is<string>();
      return this.admin;
    },
  })
  @limitCalls({ onLimit: (text) => text.trim() })
  @returns({ as: (text) => text.trim() })
  @inject({ provide: () => "tea" })
  find = (text: string, page: number): string => `${text} ${page}`;

  @timeout({ ms: 1 })
  @retry({ delay: 1 })
  load = (id: string): Promise<string> => Promise.resolve(id);

  @debounce({ ms: 1 })
  static save = (_text: string): void => {};

  // @ts-expect-error: the function returns no promise
  @timeout({ ms: 1 })
  sync = (): number => 1;

  // @ts-expect-error: a postponed call has no result
  @debounce({ ms: 1 })
  result = (): number => 1;

  // @ts-expect-error: the key takes other arguments
  @cache({ key: (text: string) => text })
  keyed = (n: number): number => n;

  // @ts-expect-error: the function says that it returns a number
  @returns({ as: String })
  converted = (): number => 1;

  // @ts-expect-error: the function says that it returns a number
  @limitCalls({ onLimit: () => null })
  limited = (): number => 1;

  // @ts-expect-error: provides the wrong type
  @inject({ provide: () => "1" })
  injected = (n: number): number => n;

  // @ts-expect-error: an arrow function is bound already
  @bind
  bound = (): void => {};

  // @ts-expect-error: the field holds no function
  @cache
  page = 1;

  // @ts-expect-error: the field holds no function
  @log()
  size = 1;

  // @ts-expect-error: the field holds no function
  @cache({ ttl: 1 })
  title = "";

  // @ts-expect-error: getters only
  @cachedProperty
  total = 1;

  // @ts-expect-error: getters only
  @cachedProperty
  method(): string {
    return this.#hidden() + this.#secret();
  }

  // @ts-expect-error: a private method cannot be replaced
  @bind
  #hidden(): number {
    return 1;
  }

  @cache
  #secret(): string {
    return "";
  }
}
typeOf(new Search().first([1])).is<number | undefined>();
