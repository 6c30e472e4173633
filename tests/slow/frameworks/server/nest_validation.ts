// class-validator behind NestJS's ValidationPipe.

import { deepEqual, equal } from "node:assert/strict";
import {
  Body,
  Controller,
  Get,
  ParseArrayPipe,
  Post,
  Query,
  ValidationPipe,
} from "@nestjs/common";
import { PartialType } from "@nestjs/swagger";
import { IsObject, useContainer, ValidateNested } from "class-validator";
import {
  IsFree,
  Signup,
  Users,
} from "../../../../examples/frameworks/class-validator/injected.ts";
import {
  Address,
  Order,
} from "../../../../examples/frameworks/class-validator/shapes.ts";
import { Search } from "../../../../examples/frameworks/class-validator/query.ts";
import {
  CreatePost,
  UpdatePost,
} from "../../../../examples/frameworks/class-validator/update.ts";
import { serve } from "./nest_app.ts";

const STRICT = {
  whitelist: true,
  forbidNonWhitelisted: true,
  forbidUnknownValues: true,
  transform: true,
};
const GOOD = { delivery: { postcode: "75001" } };
const BAD = { delivery: { postcode: "1" } };

export class Untyped {
  @IsObject()
  @ValidateNested()
  delivery: unknown;
}

export class WithDefault extends PartialType(CreatePost) {}

export class NoRules {
  page = 1;
}

interface Shape {
  delivery: Address;
}

@Controller()
class Shop {
  @Post("order")
  order(@Body() order: Order) {
    return { isInstance: order instanceof Order, order };
  }

  @Post("untyped")
  untyped(@Body() _order: Untyped) {}

  @Post("interface")
  shape(@Body() _order: Shape) {}

  @Post("array")
  array(@Body() _orders: Order[]) {}

  @Post("parsed")
  parsed(
    @Body(new ParseArrayPipe({ items: Order, ...STRICT })) _orders: Order[],
  ) {}

  @Post("signup")
  signup(@Body() _signup: Signup) {}

  @Get("search")
  search(@Query() search: Search) {
    return search;
  }

  @Get("no-rules")
  noRules(@Query() _search: NoRules) {}

  @Post("create")
  create(@Body() post: CreatePost) {
    return post;
  }

  @Post("update")
  update(@Body() changes: UpdatePost) {
    return { title: "Jam", published: true, ...changes };
  }

  @Post("with-default")
  withDefault(@Body() changes: WithDefault) {
    return { title: "Jam", published: true, ...changes };
  }
}

async function shop(options, containerOptions = { fallbackOnErrors: true }) {
  const nest = await serve(
    { controllers: [Shop], providers: [Users, IsFree] },
    (app, App) => {
      app.useGlobalPipes(new ValidationPipe(options));
      useContainer(app.select(App), containerOptions);
    },
  );
  const status = async (url, body) => (await nest.post(url, body)).statusCode;
  return { ...nest, status };
}

Deno.test("by default, the pipe lets extra keys and untyped objects in", async () => {
  await using nest = await shop({});
  const order = { ...GOOD, isAdmin: true };
  deepEqual((await nest.post("/order", order)).json(), {
    isInstance: false,
    order,
  });
  equal(await nest.status("/untyped", BAD), 201);
  equal(await nest.status("/order", { delivery: [] }), 400);
});

Deno.test("with the page's options, only a good body gets in", async () => {
  await using nest = await shop(STRICT);
  deepEqual((await nest.post("/order", GOOD)).json(), {
    isInstance: true,
    order: GOOD,
  });
  for (
    const body of [
      ...[BAD, {}, [], [GOOD], null, "text", 7],
      ...[null, [], [GOOD.delivery], "text", {}].map((delivery) => ({
        delivery,
      })),
      { ...GOOD, isAdmin: true },
      { delivery: { ...GOOD.delivery, isAdmin: true } },
    ]
  ) equal(await nest.status("/order", body), 400, JSON.stringify(body));
  equal(await nest.status("/untyped", BAD), 400);
});

Deno.test("an interface and an array get past the pipe, but not ParseArrayPipe", async () => {
  await using nest = await shop(STRICT);
  equal(await nest.status("/interface", BAD), 201);
  equal(await nest.status("/array", [BAD]), 201);
  equal(await nest.status("/parsed", [GOOD]), 201);
  for (
    const body of [[BAD], [{}], [[]], [null], GOOD, [{
      ...GOOD,
      isAdmin: true,
    }]]
  ) equal(await nest.status("/parsed", body), 400, JSON.stringify(body));
});

Deno.test("a rule gets its service behind the pipe", async () => {
  await using nest = await shop(STRICT);
  equal(await nest.status("/signup", { name: "grace" }), 201);
  for (const name of ["ada", undefined, ["ada"], { not: "ada" }]) {
    equal(await nest.status("/signup", { name }), 400, JSON.stringify(name));
  }
});

Deno.test("without `fallbackOnErrors`, every validation fails", async () => {
  await using nest = await shop(STRICT, {});
  equal(await nest.status("/order", GOOD), 500);
});

Deno.test("a rule that is no provider gets no service", async () => {
  await using nest = await serve(
    { controllers: [Shop], providers: [Users] },
    (app, App) => {
      app.useGlobalPipes(new ValidationPipe(STRICT));
      useContainer(app.select(App), { fallbackOnErrors: true });
    },
  );
  equal((await nest.post("/signup", { name: "grace" })).statusCode, 500);
});

Deno.test("`Search` works under the page's pipe", async () => {
  await using nest = await shop(STRICT);
  equal((await nest.get("/no-rules")).statusCode, 400);
  const defaults = { page: 1, used: false, sold: false };
  deepEqual((await nest.get("/search")).json(), defaults);
  deepEqual((await nest.get("/search?page=2&sold=true")).json(), {
    ...defaults,
    page: 2,
    sold: true,
  });
  for (const query of ["page=x", "sold=maybe", "other=1"]) {
    equal((await nest.get(`/search?${query}`)).statusCode, 400, query);
  }
});

Deno.test("a default in a subclass stays out of an update", async () => {
  await using nest = await shop(STRICT);
  const send = async (url) => (await nest.post(url, { title: "Tea" })).json();
  deepEqual(await send("/create"), { title: "Tea", published: false });
  deepEqual(await send("/update"), { title: "Tea", published: true });
  deepEqual(await send("/with-default"), { title: "Tea", published: false });
  for (const url of ["/create", "/update"]) {
    equal(await nest.status(url, { title: "Tea", published: "no" }), 400, url);
  }
});
