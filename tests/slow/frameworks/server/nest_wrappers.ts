// Wrappers and recipes on the routes of a real NestJS application.

import { deepEqual, doesNotMatch, equal, match } from "node:assert/strict";
import { format } from "node:util";
import {
  Catch,
  Controller,
  Get,
  Headers,
  Injectable,
  Module,
  NotFoundException,
  Param,
  Query,
  Req,
  Scope,
  UseFilters,
} from "@nestjs/common";
import { APP_FILTER, NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { ApiOperation, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { z } from "zod";
import { Wrap } from "../../../../examples/frameworks/nestjs/kept_route.ts";
import { Only } from "../../../../examples/frameworks/nestjs/only.ts";
import { RecipeFilter } from "../../../../examples/frameworks/nestjs/recipe_filter.ts";
import { circuitBreaker } from "../../../../examples/recipes/short/circuit_breaker.ts";
import { once } from "../../../../examples/recipes/short/once.ts";
import { validate } from "../../../../examples/recipes/short/validate.ts";
import { wraps } from "../../../../examples/recipes/wraps.ts";
import { serve } from "./nest_app.ts";

const ADA = { user: "ada" };
const EVE = { user: "eve" };

async function recipesIn(folder) {
  const files =
    "authorize bind cache every_method inject limit_calls log retry timeout";
  const modules = files.split(" ").map((file) =>
    import(`../../../../examples/recipes/${folder}${file}.ts`)
  );
  return Object.assign({}, ...await Promise.all(modules));
}

const full = await recipesIn("");
const short = await recipesIn("short/");

/** Each kind of recipe, with the arguments spelled in one way. */
const KINDS = {
  full: {
    ...full,
    authorize: (allow) => full.authorize({ allow }),
    cache: (maxSize) => full.cache({ maxSize }),
    inject: (provide) => full.inject({ provide }),
    limitCalls: (max) => full.limitCalls({ max }),
    retry: (attempts) => full.retry({ attempts }),
    timeout: (ms) => full.timeout({ ms }),
  },
  short: { ...short, once, retry: (attempts) => short.retry(attempts, 0) },
};

/** A decorator that wraps, and then calls `finish(wrapper, method)`. */
const wrapping = (finish) => (_target, _key, descriptor) => {
  const method = descriptor.value;
  descriptor.value = function (...args) {
    return method.apply(this, args);
  };
  finish(descriptor.value, method);
};

const withWraps = wrapping((wrapper, method) => wraps(method, wrapper));

// Two ways in which other wrappers hand metadata on.
const inheriting = wrapping((wrapper, method) => {
  Object.defineProperty(wrapper, "name", { value: method.name });
  Object.setPrototypeOf(wrapper, method);
});
const copyingOwnKeys = wrapping((wrapper, method) => {
  for (const key of Reflect.getOwnMetadataKeys(method)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, method), wrapper);
  }
});

/** A controller whose route has these decorators, topmost first. */
function controllerWith(...decorators) {
  @Controller()
  class Reports {
    payroll(@Param("year") year: string) {
      return Promise.resolve(`salaries in ${year}`);
    }
  }
  const { prototype } = Reports;
  const plain = Object.getOwnPropertyDescriptor(prototype, "payroll");
  const decorated = Reflect.decorate(decorators, prototype, "payroll", plain);
  Object.defineProperty(prototype, "payroll", decorated);
  return Reports;
}

async function printedBy(action) {
  const { log } = console;
  const lines = [];
  console.log = (...args) => lines.push(format(...args));
  try {
    await action();
  } finally {
    console.log = log;
  }
  return lines.join("\n");
}

Deno.test("a wrapper that copies the metadata can stand anywhere", async () => {
  const wrappers = [
    [Wrap],
    [Wrap, inheriting],
    [inheriting],
    [withWraps],
    ...Object.values(KINDS).flatMap(({ cache, retry, timeout }) => [
      [cache(9)],
      [retry(2), timeout(60_000)],
    ]),
    [KINDS.full.retry(2), KINDS.short.cache(9)],
    [KINDS.short.retry(2), KINDS.full.cache(9)],
    [KINDS.full.retry(2), inheriting],
    [KINDS.short.retry(2), inheriting],
  ];
  const marks = [
    Get("payroll/:year"),
    ApiOperation({ summary: "Salaries" }),
    Only("ada"),
  ];
  for (const [index, stack] of wrappers.entries()) {
    for (const at of [0, 1, 3]) {
      const where = `stack ${index} at ${at}`;
      const controllers = [controllerWith(...marks.toSpliced(at, 0, ...stack))];
      await using nest = await serve({ controllers });
      const { body } = await nest.get("/payroll/2025", ADA);
      equal(body, "salaries in 2025", where);
      equal(await nest.status("/payroll/2025", EVE), 403, where);

      const { operationId, summary, parameters } = SwaggerModule
        .createDocument(nest.app, new DocumentBuilder().build())
        .paths["/payroll/{year}"].get;
      deepEqual(
        [operationId, summary, parameters.map(({ name }) => name)],
        ["Reports_payroll", "Salaries", ["year"]],
        where,
      );
    }
  }
});

Deno.test("copying own keys loses a guard that a wrapper inherits, but not one that a recipe copies", async () => {
  for (
    const [below, status] of [
      [inheriting, 200],
      [KINDS.short.retry(2), 403],
      [KINDS.full.retry(2), 403],
    ]
  ) {
    const stack = [Get(":year"), copyingOwnKeys, below, Only("ada")];
    await using nest = await serve({ controllers: [controllerWith(...stack)] });
    equal(await nest.status("/2025", EVE), status);
  }
});

Deno.test("a class decorator must copy each method's metadata", async () => {
  const wrapAll = (wrap) => (Class) => {
    const { prototype } = Class;
    const descriptor = Object.getOwnPropertyDescriptor(prototype, "payroll");
    wrap(prototype, "payroll", descriptor);
    Object.defineProperty(prototype, "payroll", descriptor);
  };
  for (
    const [decorator, status] of [
      [wrapAll(wrapping(() => {})), 404],
      [wrapAll(Wrap), 403],
    ]
  ) {
    const Reports = controllerWith(Get(":year"), Only("ada"));
    decorator(Reports);
    await using nest = await serve({ controllers: [Reports] });
    equal(await nest.status("/2025", EVE), status);
  }
});

for (const [kind, recipes] of Object.entries(KINDS)) {
  const { authorize, bind, cache, inject, limitCalls, log, timeout } = recipes;

  Deno.test(`${kind}: @bind hides a route`, async () => {
    const controllers = [controllerWith(bind, Get(":year"))];
    await using nest = await serve({ controllers });
    equal(await nest.status("/2025"), 404);
  });

  Deno.test(`${kind}: @once gives everyone the first answer`, async () => {
    const controllers = [controllerWith(Get(":year"), recipes.once)];
    await using nest = await serve({ controllers });
    await nest.get("/2025", ADA);
    equal((await nest.get("/1925", EVE)).body, "salaries in 2025");
  });

  Deno.test(`${kind}: @inject shifts a route's parameters`, async () => {
    @Controller()
    class Reports {
      @Get(":year")
      @inject(() => "clock")
      payroll(clock, @Param("year") year, next) {
        return { clock, year, next };
      }
    }
    await using nest = await serve({ controllers: [Reports] });
    deepEqual((await nest.get("/2025")).json(), {
      clock: "clock",
      next: "2025",
    });
  });

  Deno.test(`${kind}: @log prints the token of an Express request`, async () => {
    @Controller()
    class Reports {
      @Get("request")
      @log
      request(@Req() _request) {}

      @Get("headers")
      @log
      headers(@Headers() _headers) {}

      @Get("part")
      @log
      part(@Query("year") _year: string) {}
    }
    @Module({ controllers: [Reports] })
    class App {}
    const app = await NestFactory.create(App, new ExpressAdapter(), {
      logger: false,
    });
    await using _closing = { [Symbol.asyncDispose]: () => app.close() };
    await app.listen(0, "127.0.0.1");
    const logOf = (path) =>
      printedBy(async () => {
        const headers = { authorization: "Bearer s3cret" };
        await (await fetch(await app.getUrl() + path, { headers })).text();
      });
    match(await logOf("/request"), /s3cret/);
    match(await logOf("/headers"), /s3cret/);
    const part = await logOf("/part?year=2025");
    match(part, /2025/);
    doesNotMatch(part, /s3cret/);
  });

  Deno.test(`${kind}: everyMethod keeps a controller's routes`, async () => {
    const Reports = controllerWith(Get(":year"), Only("ada"));
    recipes.everyMethod(log)(Reports);
    await using nest = await serve({ controllers: [Reports] });
    equal(await nest.status("/2025", EVE), 403);
    match(await printedBy(() => nest.get("/2025", ADA)), /salaries in 2025/);
  });

  Deno.test(`${kind}: @cache hits for plain values, on a singleton`, async () => {
    let runs = 0;
    @Controller()
    class Reports {
      @Get("value")
      @cache(9)
      value(@Query("year") _year: string) {
        return ++runs;
      }

      @Get("object")
      @cache(9)
      object(@Query() _query) {
        return ++runs;
      }
    }
    @Injectable({ scope: Scope.REQUEST })
    class Session {}
    @Controller("scoped")
    class Scoped extends Reports {
      constructor(readonly session: Session) {
        super();
      }
    }
    await using nest = await serve({
      controllers: [Reports, Scoped],
      providers: [Session],
    });
    for (
      const [url, expected] of [["/value", 1], ["/object", 2], [
        "/scoped/value",
        2,
      ]]
    ) {
      runs = 0;
      equal(await nest.status(`${url}?year=2025`, ADA), 200);
      await nest.get(`${url}?year=2025`, EVE);
      equal(runs, expected, url);
    }
  });

  Deno.test(`${kind}: the filter maps the recipes' errors alone`, async () => {
    @Catch(SyntaxError)
    class Narrow {
      catch(_error, host) {
        host.switchToHttp().getResponse().status(418).send();
      }
    }
    @Controller()
    class Reports {
      @Get("refused")
      @authorize(() => false)
      refused() {}

      @Get("slow")
      @timeout(1)
      slow() {
        return new Promise(() => {});
      }

      @Get("limited")
      @limitCalls(1)
      limited() {}

      @Get("bug")
      bug() {
        return new Array(-1);
      }

      @Get("missing")
      missing() {
        throw new NotFoundException();
      }

      @Get("syntax")
      syntax() {
        throw new SyntaxError();
      }

      @Get("local")
      @UseFilters(Narrow)
      local() {
        throw new SyntaxError();
      }
    }
    const statuses = async (filters, ...urls) => {
      await using nest = await serve({
        controllers: [Reports],
        providers: filters.map((useClass) => ({
          provide: APP_FILTER,
          useClass,
        })),
      });
      const all = [];
      for (const url of urls) {
        all.push(await nest.status(`/${url}`, { user: `user ${all.length}` }));
      }
      return all;
    };
    const urls = ["refused", "slow", "limited", "limited", "bug", "missing"];
    deepEqual(await statuses([], ...urls), [500, 500, 200, 500, 500, 404]);
    deepEqual(
      await statuses([RecipeFilter], ...urls),
      [403, 504, 200, 429, 500, 404],
    );
    const others = ["refused", "syntax", "local"];
    deepEqual(await statuses([RecipeFilter, Narrow], ...others), [
      403,
      418,
      418,
    ]);
    deepEqual(await statuses([Narrow, RecipeFilter], ...others), [
      403,
      500,
      418,
    ]);
  });
}

Deno.test("the filter maps the errors of @validate and @circuitBreaker", async () => {
  @Controller()
  class Reports {
    @Get("payroll")
    @validate(z.coerce.number())
    payroll(@Query("year") _year) {}

    @Get("rates")
    @circuitBreaker(1, 3_600_000)
    rates() {
      return Promise.reject(new Error("The bank is down."));
    }
  }
  const urls = ["/payroll?year=2025", "/payroll?year=x", "/rates", "/rates"];
  for (
    const [providers, expected] of [
      [[], [200, 500, 500, 500]],
      [[{ provide: APP_FILTER, useClass: RecipeFilter }], [200, 400, 500, 503]],
    ]
  ) {
    await using nest = await serve({ controllers: [Reports], providers });
    deepEqual(await Array.fromAsync(urls, (url) => nest.status(url)), expected);
    const { message } = (await nest.get(urls[1])).json();
    deepEqual(
      message.startsWith("payroll, argument 1: "),
      providers.length > 0,
    );
  }
});
