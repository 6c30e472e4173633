// deno-lint-ignore-file no-explicit-any require-await
// The rules of the short forms that count calls or refuse them.

import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert";
import { authorize } from "../authorize.ts";
import { callCount, countCalls } from "../count_calls.ts";
import { inject } from "../inject.ts";
import { limitCalls } from "../limit_calls.ts";
import { once } from "../once.ts";
import { rule } from "./harness.ts";
import { classWith, fail, isFailure, objectWith } from "./subjects.ts";

rule("once, limitCalls and countCalls see through a Proxy", () => {
  const both = (decorator: unknown) => {
    let runs = 0;
    const object = objectWith(decorator, () => ++runs);
    object.work();
    return new Proxy(object, {});
  };
  equal(both(once).work(), 1);
  throws(() => both(limitCalls(1)).work(), RangeError);
  const counted = both(countCalls);
  counted.work();
  equal(callCount(counted, "work"), 2);
  deepEqual(Reflect.ownKeys({ ...counted }), []);
});

rule("countCalls counts for each instance and method, failures too", () => {
  class Base extends classWith(countCalls, fail) {
    override work(): void {
      throws(() => super.work(), isFailure);
    }
  }
  const [a, b] = [new Base(), new Base()];
  a.work();
  a.work();
  deepEqual(
    [callCount(a, "work"), callCount(a, "other"), callCount(b, "work")],
    [2, 0, 0],
  );
});

rule("limitCalls has an allowance for each instance and method", () => {
  const Subject = classWith(limitCalls(2), () => "ran");
  const object = new Subject();
  deepEqual([object.work(), object.work()], ["ran", "ran"]);
  throws(() => object.work(), /^RangeError: work is past its call limit/);
  deepEqual([object.other(), new Subject().work()], ["ran", "ran"]);
});

rule("authorize lets a call through only on true", () => {
  class Clerk {
    limit = 50;
    @authorize(function (this: Clerk, amount: number) {
      return amount <= this.limit;
    })
    refund(amount: number, _reason: string): number {
      return amount;
    }
  }
  equal(new Clerk().refund(50, "late"), 50);
  const refusal = { name: "AuthorizationError" };
  throws(() => new Clerk().refund(51, "late"), refusal);
  for (const truthy of [1, "yes", {}]) {
    throws(
      () => objectWith(authorize(() => truthy as any), fail).work(),
      refusal,
    );
  }
});

rule(
  "authorize waits for an async check, on an async method only",
  async (clock) => {
    const allow = async (role: string) => role ? role === "admin" : fail();
    class Payroll {
      @authorize(allow)
      async read(_role: string): Promise<string> {
        return "secret";
      }
    }
    equal(await new Payroll().read("admin"), "secret");
    await rejects(new Payroll().read("guest"), { name: "AuthorizationError" });
    await rejects(new Payroll().read(""), isFailure);
    for (const role of ["admin", ""]) {
      throws(
        () => objectWith(authorize(allow), fail).work(role),
        /declare work async/,
      );
    }
    await clock.runAllAsync(); // Nothing is left unhandled.
  },
);

rule("an async method is refused with a rejection", async () => {
  class Safe {
    @authorize(() => false)
    async open(): Promise<void> {}
    @limitCalls(0)
    async guess(): Promise<void> {}
    @authorize(fail)
    async check(): Promise<void> {}
    @inject(fail)
    async lock(): Promise<void> {}
  }
  await rejects(new Safe().open(), { name: "AuthorizationError" });
  await rejects(new Safe().guess(), RangeError);
  await rejects(new Safe().check(), isFailure);
  await rejects(new Safe().lock(), isFailure);
});

rule("countCalls counts the calls of a static method as its class's", () => {
  class Text {
    @countCalls
    static slug(): void {}
  }
  Text.slug();
  equal(callCount(Text, "slug"), 1);
});
