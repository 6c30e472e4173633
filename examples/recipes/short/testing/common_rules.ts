// deno-lint-ignore-file no-explicit-any require-await
// The rules for every short form in forms.ts. They are compiled and run once
// for each kind of decorator, so every `@` here is real.

import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { authorize } from "../authorize.ts";
import { limitCalls } from "../limit_calls.ts";
import { FORM_ENTRIES } from "./forms.ts";
import { rule, settle } from "./harness.ts";
import {
  fail,
  failure,
  isFailure,
  LazyPromise,
  marking,
  objectWith,
  Query,
} from "./subjects.ts";

for (const [name, form] of FORM_ENTRIES) {
  const { kind, supplies = [] } = form;
  const make = (): any => form.make();

  rule(`${name} passes on this and the arguments`, async (clock) => {
    const calls: unknown[][] = [];
    const object = objectWith(make(), function (...args) {
      calls.push([this === object, ...args]);
    });
    Object.freeze(object);
    await settle(clock, object.work(2, "a"));
    deepEqual(calls, [[true, ...supplies, 2, "a"]]);
  });

  rule(`${name} keeps the method's name, length and properties`, () => {
    class Errors {
      @make()
      @marking((method) => Object.assign(method, { role: "handler" }))
      handle(_error: unknown, _request: unknown, _next: unknown): void {}
    }
    const { handle } = new Errors();
    deepEqual([handle.name, handle.length], ["handle", 3]);
    deepEqual({ ...handle }, { role: "handler" });
  });

  rule(`${name} goes on a static method, also as a callback`, async (clock) => {
    const seen: unknown[] = [];
    class Text {
      @make()
      static async slug(...args: unknown[]): Promise<void> {
        seen.push(args.at(-1));
      }
      @make()
      static async title(): Promise<void> {
        seen.push(this);
      }
    }
    await settle(clock, Promise.resolve("Tea").then(Text.slug));
    await settle(clock, Text.title());
    deepEqual(seen, ["Tea", Text]);
  });

  rule(`${name} lets a decorator above see an async method`, async () => {
    class Reports {
      @authorize(() => false)
      @make()
      async read(): Promise<void> {}
      @limitCalls(0)
      @make()
      async print(): Promise<void> {}
    }
    await rejects(new Reports().read(), { name: "AuthorizationError" });
    await rejects(new Reports().print(), RangeError);
  });

  rule(`${name} counts as async only if it gives a promise`, () => {
    const isAsync = (method: object) =>
      Reflect.get(method, Symbol.toStringTag) === "AsyncFunction";
    equal(isAsync(objectWith(make(), () => {}).work), kind === "waiting");
  });

  rule(`${name} does not let promisify skip the wrapper`, () => {
    const twin = { [promisify.custom]: fail };
    class Files {
      @make()
      @marking((method) => Object.assign(method, twin))
      read(): void {}
    }
    equal(promisify.custom in new Files().read, false);
  });

  rule(`${name} says so when it is not on a method`, () => {
    throws(() => {
      class Box {
        @make()
        get size(): number {
          return 1;
        }
      }
      return Box;
    }, /size: it is not a method|@bind goes on a method/);
  });

  if (kind === "postponing") continue;
  rule(`${name} passes on a promise's value and its error`, async (clock) => {
    const good = objectWith(make(), async () => 7);
    equal(await settle(clock, good.work()), 7);
    const bad = objectWith(make(), async () => fail());
    await rejects(settle(clock, bad.work()), isFailure);
  });

  rule(`${name} takes a promise of another realm`, async (clock, printed) => {
    const Foreign: PromiseConstructor = runInNewContext("Promise");
    const outcomes = [() => Foreign.reject(failure)];
    const object = objectWith(
      make(),
      () => outcomes.shift()?.() ?? Foreign.resolve(7),
    );
    await settle(clock, object.work()).catch(() => {});
    equal(await settle(clock, object.work()), 7);
    equal(printed.flat().some((value) => value instanceof Foreign), false);
  });

  if (kind === "waiting") continue;
  rule(`${name} passes on a result and an error at once`, () => {
    equal(objectWith(make(), () => 7).work(), 7);
    throws(() => objectWith(make(), fail).work(), isFailure);
  });

  if (form.touchesQueries) continue;
  rule(`${name} neither starts nor replaces a lazy thenable`, async (clock) => {
    for (const lazy of [new Query(), new LazyPromise((done) => done())]) {
      equal(objectWith(make(), () => lazy).work(), lazy);
      await clock.runAllAsync();
      equal(lazy.sent, false);
    }
  });
}
