// What the chapters and the recipes' pages say of standard decorators, and no
// example shows.

import { deepEqual, equal, rejects, throws } from "node:assert/strict";
import { defer, finalize, of } from "rxjs";
import { reportErrors } from "../../../../examples/async/report_errors.ts";
// Not marked `type`, to show that the compiler removes the import anyway.
// deno-lint-ignore verbatim-module-syntax
import { PdfExport } from "../../../../examples/metadata/pdf_export.ts";
import { plugins } from "../../../../examples/metadata/plugins.ts";
import { fallback } from "../../../../examples/recipes/short/fallback.ts";
import { limitConcurrency } from "../../../../examples/recipes/short/limit_concurrency.ts";
import { timeout } from "../../../../examples/recipes/short/timeout.ts";

Deno.test("inheritance: the warnings still hold under Deno", () => {
  let role;
  const table = (Class) => void (Class.table = "users");
  function read(_, { access, addInitializer }) {
    addInitializer(function () {
      role = access.get(this)();
    });
  }
  @table
  class User {
    static table;
    @read
    role() {
      return "user";
    }
  }
  new class extends User {
    role() {
      return "admin";
    }
  }();
  deepEqual([role, User.table], ["user", undefined]);
});

Deno.test("instances: arguments are read early, and a static `this` is the class", () => {
  let currency = "not loaded";
  const priced = (value, read) => () =>
    function () {
      return [value, read(), this.name];
    };
  class Invoice {
    @priced(currency, () => currency)
    static unit() {}
  }
  currency = "EUR";
  deepEqual(Invoice.unit(), ["not loaded", "EUR", "Invoice"]);
});

Deno.test("applying: an override takes a decorator that has an initializer", () => {
  function bind(method, { name, addInitializer }) {
    addInitializer(function () {
      this[name] = method.bind(this);
    });
  }
  class Page {
    text = "Sale";
    title() {
      return this.text;
    }
  }
  const { title } = new class extends Page {
    @bind
    title() {
      return super.title();
    }
  }();
  equal(title(), "Sale");
});

Deno.test("async: only an async wrapper turns its `throw` into a rejection", async () => {
  const refuse = () => {
    throw new RangeError("refused");
  };
  const throwing = () => () => refuse();
  const rejecting = () => async () => await refuse();
  class Payments {
    @throwing
    async charge() {}
    @rejecting
    async refund() {}
  }
  throws(() => new Payments().charge(), RangeError);
  await rejects(new Payments().refund(), RangeError);
});

Deno.test("async: `defer` calls the method for each subscription", () => {
  const steps = [];
  const loading = (method) =>
    function (...args) {
      return defer(() => method.apply(this, args))
        .pipe(finalize(() => steps.push("ended")));
    };
  class Sensor {
    @loading
    readings() {
      steps.push("body");
      return of(20);
    }
  }
  const readings = new Sensor().readings();
  deepEqual(steps, []);
  readings.subscribe();
  readings.subscribe();
  deepEqual(steps, ["body", "ended", "body", "ended"]);
});

Deno.test("async: a generator's wrapper, sync or async, ends at `break`", async () => {
  const steps = [];
  const loading = (method) =>
    function* (...args) {
      try {
        return yield* method.apply(this, args);
      } finally {
        steps.push("ended");
      }
    };
  const loadingAsync = (method) =>
    async function* (...args) {
      try {
        return yield* method.apply(this, args);
      } finally {
        steps.push("ended");
      }
    };
  class Sensor {
    @loading
    *stored() {
      yield* [20, 21];
    }
    @loadingAsync
    async *live() {
      yield* [await Promise.resolve(22), 23];
    }
  }
  for (const readings of [new Sensor().stored(), new Sensor().live()]) {
    for await (const degrees of readings) {
      steps.push(degrees);
      break;
    }
  }
  deepEqual(steps, [20, "ended", 22, "ended"]);
});

Deno.test("async and fallback: a lazy query is sent with no filter", async () => {
  const remove = () => ({ where() {}, then: (done) => done("all rows") });
  const report = (method) => reportErrors(method, "remove");
  class Users {
    @report
    reported() {
      return remove();
    }
    @fallback(() => "none")
    caught() {
      return remove();
    }
  }
  for (const result of [new Users().reported(), new Users().caught()]) {
    equal(result.where, undefined);
    equal(await result, "all rows");
  }
});

Deno.test("metadata: an import that is used only as a type is removed", () => {
  const exporters: PdfExport[] = plugins;
  deepEqual(exporters, []);
});

Deno.test("limitConcurrency: only a timeout below it releases the lock", async () => {
  const started = [];
  const bank = Promise.withResolvers();
  class Account {
    @limitConcurrency(1)
    @timeout(1)
    below(call) {
      started.push(call);
      return bank.promise;
    }
    @timeout(1)
    @limitConcurrency(1)
    above(call) {
      started.push(call);
      return bank.promise;
    }
  }
  const account = new Account();
  for (const name of ["below", "above"]) {
    await Promise.allSettled([1, 2].map((n) => account[name](`${name} ${n}`)));
  }
  deepEqual(started.splice(0), ["below 1", "below 2", "above 1"]);
  bank.resolve();
  await account.above("above 3");
  deepEqual(started, ["above 2", "above 3"]);
});
