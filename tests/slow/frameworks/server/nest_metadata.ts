// Guards, interceptors and discovery, beyond what their examples print.

import { deepEqual, equal } from "node:assert/strict";
import {
  Controller,
  createParamDecorator,
  Get,
  Injectable,
  Scope,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import {
  APP_GUARD,
  DiscoveryModule,
  DiscoveryService,
  Reflector,
} from "@nestjs/core";
import { Job, Jobs } from "../../../../examples/frameworks/nestjs/discovery.ts";
import {
  Audited,
  AuditLog,
} from "../../../../examples/frameworks/nestjs/interceptor.ts";
import { Only, userOf } from "../../../../examples/frameworks/nestjs/only.ts";
import {
  Roles,
  RolesGuard,
} from "../../../../examples/frameworks/nestjs/roles.ts";
import { retry } from "../../../../examples/recipes/short/retry.ts";
import { serve } from "./nest_app.ts";

@Controller("staff")
@Roles(["clerk"])
class Staff {
  @Get("sales")
  sales() {}

  @Get("payroll")
  @Roles(["manager"])
  payroll() {}
}

Deno.test("a route with no roles, and a request with none, are refused", async () => {
  @Controller("unmarked")
  class Unmarked {
    @Get()
    all() {}
  }
  @Controller("branch")
  class Branch extends Staff {}

  await using nest = await serve({
    controllers: [Staff, Unmarked, Branch],
    providers: [{ provide: APP_GUARD, useClass: RolesGuard }],
  });
  equal(await nest.status("/unmarked", { role: "manager" }), 403);
  equal(await nest.status("/staff/sales"), 403);
  equal(await nest.status("/branch/sales", { role: "clerk" }), 200);
  equal(await nest.status("/branch/payroll", { role: "clerk" }), 403);
});

Deno.test("@Roles does nothing without the guard", async () => {
  await using nest = await serve({ controllers: [Staff] });
  equal(await nest.status("/staff/payroll"), 200);
});

Deno.test("`get` misses a controller's roles, and `getAllAndMerge` adds them", () => {
  const reflector = new Reflector();
  const { sales, payroll } = Staff.prototype;
  equal(reflector.get(Roles, sales), undefined);
  equal(reflector.get("roles", payroll), undefined);
  equal(reflector.get("Roles", payroll), undefined);
  deepEqual(
    reflector.getAllAndMerge(Roles, [payroll, Staff]),
    ["manager", "clerk"],
  );
});

Deno.test("a parameter decorator's function takes a made-up context", () => {
  const request = { headers: { user: "ada" } };
  equal(userOf({ switchToHttp: () => ({ getRequest: () => request }) }), "ada");
});

Deno.test("an override has none of the parent method's marks", async () => {
  @Controller("branch")
  class Branch extends Staff {
    override sales() {}

    @Get("payroll")
    override payroll() {}
  }
  await using nest = await serve({
    controllers: [Branch],
    providers: [{ provide: APP_GUARD, useClass: RolesGuard }],
  });
  equal(await nest.status("/branch/sales", { role: "clerk" }), 404);
  equal(await nest.status("/branch/payroll", { role: "clerk" }), 200);
});

Deno.test("a request meets guard, interceptor, parameters and wrapper in turn", async () => {
  const steps = [];
  const step = (name, result) => (steps.push(name), result);
  const Year = createParamDecorator(() => step("parameter", 2025));
  const Wrap = (_target, _key, descriptor) => {
    const method = descriptor.value;
    descriptor.value = () => step("wrapper", method)();
  };
  @Controller()
  class Reports {
    @Get()
    @UseInterceptors({
      intercept: (_, next) => step("interceptor", next).handle(),
    })
    @UseGuards({ canActivate: () => step("guard", true) })
    @Wrap
    all(@Year() _year) {
      step("method", undefined);
    }
  }
  await using nest = await serve({ controllers: [Reports] });
  await nest.get("/");
  deepEqual(steps, ["guard", "interceptor", "parameter", "wrapper", "method"]);
});

Deno.test("an interceptor sees async routes, but no refusal or direct call", async () => {
  @Injectable()
  class Ledger {
    @Audited()
    @Only("nobody")
    total() {
      return 7;
    }
  }
  @Controller()
  @Audited()
  class Reports {
    constructor(readonly ledger: Ledger) {}

    @Get()
    @Only("ada")
    payroll() {
      return Promise.resolve(this.ledger.total());
    }
  }
  const lines = [];
  await using nest = await serve({
    controllers: [Reports],
    providers: [Ledger, {
      provide: AuditLog,
      useValue: { write: (line) => lines.push(line) },
    }],
  });
  equal(await nest.status("/", { user: "eve" }), 403);
  equal(await nest.app.get(Reports).payroll(), 7);
  deepEqual(lines, []);
  equal((await nest.get("/", { user: "ada" })).body, "7");
  deepEqual(lines, ["ada called payroll"]);
});

Deno.test("discovery finds inherited and wrapped methods of singletons", async () => {
  class Base {
    @Job("inherited")
    sweep() {
      return this.constructor.name;
    }
  }
  @Injectable()
  class Invoices extends Base {
    get total() {
      throw new Error("Discovery must not run a getter.");
    }

    @retry(2, 0)
    @Job("wrapped")
    remind() {
      return Promise.resolve("sent");
    }
  }
  @Injectable({ scope: Scope.REQUEST })
  class Session {
    @Job("scoped")
    end() {}
  }
  @Injectable({ scope: Scope.TRANSIENT })
  class Basket {
    @Job("transient")
    empty() {}
  }
  const values = [null, "text", 7, Object.create(null), () => {}];
  await using nest = await serve({
    imports: [DiscoveryModule],
    providers: [
      ...[Jobs, Invoices, Session, Basket],
      ...values.map((useValue, i) => ({ provide: `value ${i}`, useValue })),
    ],
  });
  const { byName } = nest.app.get(Jobs);
  deepEqual([...byName.keys()], ["wrapped", "inherited"]);
  equal(await byName.get("wrapped")(), "sent");
  equal(byName.get("inherited")(), "Invoices");
});

Deno.test("`getProviders` and `getControllers` list different classes", async () => {
  await using nest = await serve({
    imports: [DiscoveryModule],
    controllers: [Staff],
  });
  const discovery = nest.app.get(DiscoveryService);
  const hasStaff = (list) =>
    list.some(({ instance }) => instance instanceof Staff);
  equal(hasStaff(discovery.getProviders()), false);
  equal(hasStaff(discovery.getControllers()), true);
});
