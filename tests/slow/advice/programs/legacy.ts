// What the chapters say of legacy decorators, and no example shows.

import "reflect-metadata";
import { deepEqual, equal, match, throws } from "node:assert/strict";
import { applyDecorators, Get, UseGuards } from "@nestjs/common";
import lodash from "lodash";
import ts from "typescript";
import { tag } from "../../../../examples/applying/tag.ts";
import { reportErrors } from "../../../../examples/async/report_errors.ts";
import { onSet } from "../../../../examples/legacy-tasks/on_set.ts";
import { retry } from "../../../../examples/recipes/short/retry.ts";

Deno.test("applying: the calls by hand pass what `@` passes", () => {
  const calls = [];
  const spy = (target, key, third) => {
    calls.push([target, key, third?.value ?? third]);
  };
  @spy
  class Order {
    @spy
    cents;
    ship(@spy _address) {}
    @spy
    static last;
    @spy
    static next() {}
    constructor(@spy _mailer) {}
  }
  deepEqual(calls, [
    [Order.prototype, "cents", undefined],
    [Order.prototype, "ship", 0],
    [Order, "last", undefined],
    [Order, "next", Order.next],
    [Order, undefined, 0],
    [Order, undefined, undefined],
  ]);
});

Deno.test("applying: a property's returned descriptor has to be defined", () => {
  class Customer {}
  const trimmed = onSet((text) => text.trim());
  const email = () => Object.assign(new Customer(), { email: " a " }).email;
  const descriptor = trimmed(Customer.prototype, "email");
  equal(email(), " a ");
  Object.defineProperty(Customer.prototype, "email", descriptor);
  equal(email(), "a");
  equal(Reflect.hasMetadata("design:type", Customer.prototype, "email"), false);
});

Deno.test("applying: `applyDecorators(a, b)` is `@b` above `@a`", () => {
  class Page {
    @applyDecorators(tag("a"), tag("b"))
    title() {
      return "Sale";
    }
  }
  equal(new Page().title(), "<b><a>Sale</a></b>");
});

Deno.test("applying: `wrapWith` takes lodash's wrappers", async () => {
  const { wrapWith } = await import(
    "../../../../examples/applying/library_wrapper_legacy.ts"
  );
  const saved = [];
  const debounced = [];
  class Shop {
    constructor(readonly name) {}
    @wrapWith(lodash.once)
    open() {
      return { name: this.name };
    }
    @wrapWith(lodash.memoize)
    price(item, currency) {
      return `${this.name} ${item} ${currency}`;
    }
    @wrapWith((fn) => debounced[debounced.push(lodash.debounce(fn, 300)) - 1])
    save(text) {
      saved.push(`${this.name} ${text}`);
      return text;
    }
  }
  const [north, south] = [new Shop("north"), new Shop("south")];
  equal(north.open(), north.open());
  equal(south.open().name, "south");
  equal(north.price("tea", "EUR"), "north tea EUR");
  equal(north.price("tea", "USD"), "north tea EUR");
  equal(south.price("tea", "USD"), "south tea USD");

  equal(north.save("a"), undefined);
  north.save("ab");
  south.save("c");
  for (const wrapper of debounced) wrapper.flush();
  deepEqual(saved, ["north ab", "south c"]);
  equal(north.save("abc"), "ab");
  equal(north.save.cancel, undefined);
  debounced[0].cancel();
});

Deno.test("identity: `keepIdentity` keeps a NestJS route and its guard", async () => {
  const { wrapWith } = await import(
    "../../../../examples/applying/library_wrapper_legacy.ts"
  );
  const reported = (_target, key, member) => {
    member.value = reportErrors(member.value, key);
  };
  const careless = (_target, _key, member) => {
    member.value = lodash.once(member.value);
  };
  const guard = { canActivate: () => false };
  function routeUnder(decorator) {
    class Payroll {
      @decorator
      @Get("salaries")
      @UseGuards(guard)
      salaries() {}
    }
    return ["path", "__guards__"]
      .map((key) => Reflect.getMetadata(key, Payroll.prototype.salaries));
  }
  deepEqual(routeUnder(careless), [undefined, undefined]);
  for (const decorator of [tag("b"), wrapWith(lodash.once), reported]) {
    deepEqual(routeUnder(decorator), ["salaries", [guard]]);
  }
});

Deno.test("async: ES2016 is the last target that removes `async`", () => {
  const kindUnder = (target) =>
    new Function(
      ts.transpile("async function load() {}", { target }) +
        "return load.constructor.name",
    ).call({});
  equal(kindUnder(ts.ScriptTarget.ES2016), "Function");
  equal(kindUnder(ts.ScriptTarget.ES2017), "AsyncFunction");
});

Deno.test("inheritance: the four subclasses, and stacked retries", async () => {
  class Report {
    @tag("b")
    render() {
      return "report";
    }
  }
  class Inherits extends Report {}
  class Overrides extends Report {
    render() {
      return "chart";
    }
  }
  class CallsSuper extends Report {
    render() {
      return `${super.render()}!`;
    }
  }
  class DecoratesAgain extends Report {
    @tag("b")
    render() {
      return `${super.render()}!`;
    }
  }
  deepEqual(
    [Inherits, Overrides, CallsSuper, DecoratesAgain]
      .map((Class) => new Class().render()),
    ["<b>report</b>", "chart", "<b>report</b>!", "<b><b>report</b>!</b>"],
  );

  let attempts = 0;
  class Client {
    @retry(3, 0)
    load() {
      return Promise.reject(new Error(`attempt ${++attempts}`));
    }
  }
  class Subclass extends Client {
    @retry(3, 0)
    load() {
      return super.load();
    }
  }
  equal(await new Subclass().load().catch(String), "Error: attempt 9");
});

Deno.test("inheritance: a class decorator runs after the static fields", () => {
  const table = (Class) => void (Class.table = "users");
  @table
  class User {
    static table;
  }
  equal(User.table, "users");
});

Deno.test("instances: a returned subclass runs code after the constructor", () => {
  const seen = [];
  const started = (Base) =>
    class extends Base {
      constructor() {
        super();
        seen.push({ ...this });
      }
    };
  const register = (Class) => void seen.push(Class);
  @register
  @started
  class Poller {
    seconds = 30;
  }
  new class extends Poller {
    url = "/prices";
  }();
  deepEqual(seen, [Poller, { seconds: 30 }]);
  equal(Poller.name, "");
});

Deno.test("legacy-tasks: a setter that throws refuses the constructor too", () => {
  class Account {
    @onSet(() => {
      throw new TypeError("read-only");
    })
    declare id;
    constructor() {
      this.id = 7;
    }
  }
  throws(() => new Account(), /read-only/);
});

Deno.test("metadata: a property with no annotation has no useful type", () => {
  const setting = () => {};
  class Settings {
    @setting
    port = 80;
  }
  equal(
    Reflect.getMetadata("design:type", Settings.prototype, "port"),
    undefined,
  );
  match(
    ts.transpile("class Settings { @setting port = 80 }", {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    }),
    /"design:type", Object/,
  );
});
