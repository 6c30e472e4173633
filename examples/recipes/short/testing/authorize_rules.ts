// deno-lint-ignore-file no-explicit-any
// No stack skips authorize: it checks each call, or the class is refused.

import { deepStrictEqual as deepEqual, rejects, throws } from "node:assert";
import { authorize } from "../authorize.ts";
import { cache } from "../cache.ts";
import { everyMethod } from "../every_method.ts";
import { log } from "../log.ts";
import { FORM_ENTRIES } from "./forms.ts";
import { rule, settle } from "./harness.ts";
import { opaque } from "./subjects.ts";

let role = "";
const isAdmin = () => role === "admin";
const nothing = () => {};

/** Each defines a class with `upper` somewhere above `authorize`. */
const STACKS: Record<string, (upper: any) => { read(): Promise<unknown> }> = {
  "a static method"(upper) {
    class Payroll {
      @upper @opaque @authorize(isAdmin)
      static async read() {}
    }
    return Payroll;
  },
  everyMethod(upper) {
    @everyMethod(upper)
    class Payroll {
      @opaque @authorize(isAdmin)
      async read() {}
    }
    return new Payroll();
  },
  "everyMethod twice"(upper) {
    @everyMethod(upper)
    @everyMethod(opaque)
    @everyMethod(authorize(isAdmin))
    class Payroll {
      async read() {}
    }
    return new Payroll();
  },
};
for (const [name, between] of Object.entries<any>({ nothing, log, opaque })) {
  STACKS[`${name} between`] = (upper) => {
    class Payroll {
      @upper @between @authorize(isAdmin)
      async read() {}
    }
    return new Payroll();
  };
}

for (const [name, { make, refusesAuthorize }] of FORM_ENTRIES) {
  rule(`${name} above authorize lets no guest in`, async (clock) => {
    for (const [stack, define] of Object.entries(STACKS)) {
      // A class decorator cannot run the initializer that bind needs.
      if (name === "bind" && stack.startsWith("everyMethod")) continue;
      if (refusesAuthorize) {
        const message =
          `@${name} would let a call of read skip @authorize: put @authorize above it`;
        throws(() => define(make()), { message });
        continue;
      }
      // With an opaque wrapper below, everyMethod does not let delay postpone.
      if (name === "delay" && stack.startsWith("everyMethod")) continue;
      const payroll = define(make());
      role = "admin";
      await settle(clock, payroll.read());
      role = "guest";
      await rejects(settle(clock, payroll.read()), {
        name: "AuthorizationError",
      });
    }
  });
}

rule("authorize on one method does not stop cache on another", () => {
  class Base {
    @authorize(isAdmin)
    static read() {}
    @cache(1)
    read() {
      return 1;
    }
    @authorize(isAdmin)
    write() {
      return 2;
    }
  }
  class Derived extends Base {
    @authorize(isAdmin) @cache(1)
    override write() {
      return 3;
    }
  }
  class Other {
    @cache(1)
    write() {
      return 4;
    }
  }
  role = "admin";
  deepEqual([new Base().read(), new Derived().write(), new Other().write()], [
    1,
    3,
    4,
  ]);
  deepEqual(Object.keys(Base.prototype), []);
});
