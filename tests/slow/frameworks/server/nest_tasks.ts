// The advice of docs/frameworks/nestjs-tasks.md that its examples do not show.

import { deepEqual, equal, throws } from "node:assert/strict";
import {
  applyDecorators,
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Headers,
  Injectable,
  mixin,
  Module,
  Post,
  Query,
  SerializeOptions,
  UploadedFile,
  UseGuards,
  UseInterceptors,
  ValidationPipe,
} from "@nestjs/common";
import { APP_GUARD, APP_PIPE, NestFactory } from "@nestjs/core";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { Test } from "@nestjs/testing";
import { Expose, plainToInstance, Type } from "class-transformer";
import { of } from "rxjs";
import { ExpressAdapter, FileInterceptor } from "@nestjs/platform-express";
import { PartialType, SwaggerModule } from "@nestjs/swagger";
import { IsString, MaxLength } from "class-validator";
import { TeaFilter } from "../../../../examples/frameworks/nestjs/controllers.ts";
import { ada, Member } from "../../../../examples/frameworks/nestjs/exclude.ts";
import {
  onlyExposed,
  PublicMember,
} from "../../../../examples/frameworks/nestjs/expose.ts";
import {
  AllHeaders,
  Locale,
} from "../../../../examples/frameworks/nestjs/headers.ts";
import {
  IsAda,
  Public,
  SignedIn,
} from "../../../../examples/frameworks/nestjs/public.ts";
import { ByHeader } from "../../../../examples/frameworks/nestjs/either_guard.ts";
import { User } from "../../../../examples/frameworks/nestjs/only.ts";
import { Page } from "../../../../examples/frameworks/nestjs/paged.ts";
import { Config } from "../../../../examples/frameworks/nestjs/config.ts";
import { Value } from "../../../../examples/frameworks/nestjs/config_value.ts";
import {
  IsCurrentUser,
  KeepUser,
} from "../../../../examples/frameworks/nestjs/request_rule.ts";
import {
  Songs,
  SongsModule,
  UploadsModule,
} from "../../../../examples/frameworks/nestjs/uploads.ts";
import { serve } from "./nest_app.ts";

const withPipe = (app) => app.useGlobalPipes(new ValidationPipe());

Deno.test("`@Value` needs `declare`, and a finished constructor", async () => {
  @Injectable()
  class Settings {
    @Value("currency")
    declare declared: string;

    @Value("currency")
    field: string;

    constructor() {
      throws(() => this.declared, TypeError);
    }

    onModuleInit() {
      this.atInit = this.declared;
    }
  }
  await using server = await serve({ providers: [Config, Settings] });
  const { atInit, field } = server.app.get(Settings);
  deepEqual([atInit, field], ["EUR", undefined]);
});

Deno.test("a mixin without `@Injectable` gets no service", async () => {
  class Guard {
    constructor(readonly config: Config) {}
    canActivate() {
      return this.config === undefined;
    }
  }
  @Controller()
  @UseGuards(mixin(Guard))
  class Shop {
    @Get()
    home() {}
  }
  await using server = await serve({
    controllers: [Shop],
    providers: [Config],
  });
  equal(await server.status("/"), 200);
});

Deno.test("the order of guards, and an async pipe after them", async () => {
  const ran = [];
  const guard = (name) =>
    mixin(
      class {
        canActivate = () => ran.push(name) > 0;
      },
    );
  class Loud {
    transform(name) {
      ran.push("pipe");
      return Promise.resolve(name.toUpperCase());
    }
  }
  @Controller()
  @UseGuards(guard("controller"))
  class Shop {
    @Get()
    @UseGuards(guard("upper"))
    @UseGuards(guard("A"), guard("B"))
    home(@User(Loud) name: string) {
      return `hello ${name}`;
    }
  }
  await using server = await serve({
    controllers: [Shop],
    providers: ["first", "second"].map((name) => ({
      provide: APP_GUARD,
      useClass: guard(name),
    })),
  });
  equal((await server.get("/", { user: "ada" })).body, "hello ADA");
  deepEqual(ran, ["first", "second", "controller", "A", "B", "upper", "pipe"]);
  equal(Reflect.getMetadata("__guards__", Shop).length, 1);
});

Deno.test("`@Public` on a controller leaves other guards on", async () => {
  @Controller()
  @Public()
  class Shop {
    @Get("open")
    open() {}

    @Get("guarded")
    @UseGuards(IsAda)
    guarded() {}
  }
  await using server = await serve({
    controllers: [Shop],
    providers: [{ provide: APP_GUARD, useClass: SignedIn }],
  });
  equal(await server.status("/open"), 200);
  equal(await server.status("/guarded", { user: "ada" }), 403);
});

export class Update extends PartialType(TeaFilter) {}
export class NoNull
  extends PartialType(TeaFilter, { skipNullProperties: false }) {}

Deno.test("what a global `ValidationPipe` checks and skips", async () => {
  class Base<Filter> {
    @Get("generic")
    generic(@Query() _filter: Filter) {}

    @Post("expected")
    expected(
      @Body(new ValidationPipe({ expectedType: TeaFilter })) _: Filter,
    ) {}
  }
  @Controller()
  class Shop extends Base<TeaFilter> {
    @Get("headers")
    headers(@Headers() _builtIn: Locale, @AllHeaders() _custom: Locale) {}

    @Post("partial")
    partial(@Body() _: Partial<TeaFilter>) {}

    @Post("update")
    update(@Body() _: Update) {}

    @Post("no-null")
    noNull(@Body() _: NoNull) {}
  }
  await using server = await serve({ controllers: [Shop] }, withPipe);
  equal(await server.status("/generic?kind=blue"), 200);
  equal(await server.status("/headers"), 200);
  for (
    const [url, kind, status] of [
      ["/expected", "blue", 400],
      ["/expected", "green", 201],
      ["/partial", "blue", 201],
      ["/update", "blue", 400],
      ["/update", undefined, 201],
      ["/update", null, 201],
      ["/no-null", undefined, 201],
      ["/no-null", null, 400],
    ]
  ) {
    const { statusCode } = await server.post(url, { kind });
    equal(statusCode, status, `${url} with ${kind}`);
  }
});

Deno.test("`@SerializeOptions` hides a plain object's password", async () => {
  @Controller()
  class Members {
    @Get("bare")
    bare() {
      return ada;
    }

    @Get("typed")
    @UseInterceptors(ClassSerializerInterceptor)
    @SerializeOptions({ type: Member })
    typed() {
      return { ...ada };
    }
  }
  await using server = await serve({ controllers: [Members] });
  deepEqual((await server.get("/bare")).json(), { ...ada });
  deepEqual((await server.get("/typed")).json(), { name: "Ada" });
});

Deno.test("with `excludeAll`, no forgotten type sends a password", async () => {
  const row = { name: "Ada", passwordHash: "9f2c" };
  class Bare {
    @Expose()
    author;
  }
  class Typed {
    @Expose()
    @Type(() => PublicMember)
    author;
  }
  const reply = async (type, result, provider = onlyExposed) => {
    @Controller()
    class Posts {
      @Get()
      @SerializeOptions({ type })
      read() {
        return result;
      }
    }
    const parts = { controllers: [Posts], providers: [provider] };
    await using server = await serve(parts);
    return (await server.get("/")).json();
  };
  const sent = { name: "Ada" };
  deepEqual(await reply(Typed, { author: row }), { author: sent });
  deepEqual(await reply(Bare, { author: row }), { author: {} });
  deepEqual(await reply(PublicMember, [row]), [sent]);
  deepEqual(await reply(PublicMember, { items: [row] }), {});
  deepEqual(await reply(undefined, row), {});
  deepEqual(await reply(undefined, ada), {});

  const { provide } = onlyExposed;
  const byDefault = { provide, useClass: ClassSerializerInterceptor };
  deepEqual(await reply(Bare, { author: row }, byDefault), { author: row });
});

Deno.test("an upload filter asks a service, in both ways", async () => {
  @Injectable()
  class SongInterceptor {
    constructor(songs: Songs) {
      this.files = new (FileInterceptor("song", {
        fileFilter: (_request, file, done) =>
          done(null, songs.accepts(file.originalname)),
      }))();
    }

    intercept(context, next) {
      return this.files.intercept(context, next);
    }
  }
  @Controller()
  class Singles {
    @Post("singles")
    @UseInterceptors(SongInterceptor)
    upload(@UploadedFile() file) {
      return file?.originalname ?? "none";
    }
  }
  @Module({ imports: [UploadsModule, SongsModule], controllers: [Singles] })
  class App {}

  const app = await NestFactory.create(App, new ExpressAdapter(), {
    logger: false,
  });
  await using _closing = { [Symbol.asyncDispose]: () => app.close() };
  await app.listen(0, "127.0.0.1");
  async function upload(path, name) {
    const body = new FormData();
    body.set("song", new File(["la"], name));
    const url = await app.getUrl() + path;
    return await (await fetch(url, { method: "POST", body })).text();
  }
  equal(await upload("/songs", "a.mp3"), "received a.mp3");
  equal(JSON.parse(await upload("/songs", "a.txt")).statusCode, 400);
  equal(await upload("/singles", "a.mp3"), "a.mp3");
  equal(await upload("/singles", "a.txt"), "none");
});

Deno.test("`@Page` is in the Swagger document", async () => {
  @Controller()
  class Shop {
    @Get("teas")
    teas(@Page() page: number) {
      return { page };
    }
  }
  await using server = await serve({ controllers: [Shop] });
  const { paths } = SwaggerModule.createDocument(server.app, { info: {} });
  deepEqual(paths["/teas"].get.parameters.map(({ name }) => name), ["page"]);
  deepEqual((await server.get("/teas?page=3")).json(), { page: 3 });
  deepEqual((await server.get("/teas?page=x")).json(), { page: 1 });
});

const IsTag = () => applyDecorators(IsString(), MaxLength(20));

export class Note {
  @IsCurrentUser()
  author: string;

  @IsTag()
  tag: string;
}

Deno.test("a rule reads its own request's user, and rules combine", async () => {
  @Controller()
  class Notes {
    @Get("kept")
    @UseInterceptors(KeepUser)
    kept(@Query() _note: Note) {}

    @Get("forgotten")
    forgotten(@Query() _note: Note) {}
  }
  await using server = await serve({
    controllers: [Notes],
    providers: [{ provide: APP_GUARD, useClass: SignedIn }],
  }, withPipe);
  const statuses = await Promise.all([
    ["/kept?author=ada&tag=tea", "ada"],
    ["/kept?author=ada&tag=tea", "eve"],
    ["/kept?author=eve&tag=tea", "eve"],
    [`/kept?author=ada&tag=${"a".repeat(21)}`, "ada"],
    ["/forgotten?author=ada&tag=tea", "ada"],
    ["/forgotten?tag=tea", "ada"],
  ].map(([url, user]) => server.status(url, { user })));
  deepEqual(statuses, [200, 400, 200, 400, 400, 400]);
});

Deno.test("`ByHeader` asks one guard, and passes on its refusal", async () => {
  const headersOf = (context) => context.switchToHttp().getRequest().headers;
  class KeyGuard {
    canActivate = (context) => of(headersOf(context)["x-api-key"] === "right");
  }
  class SessionGuard {
    canActivate = (context) => headersOf(context).user === "ada";
  }
  @Controller()
  class Reports {
    @Get()
    @UseGuards(ByHeader("x-api-key", KeyGuard, SessionGuard))
    list() {}
  }
  const controllers = [Reports];
  await using server = await serve({
    controllers,
    providers: [KeyGuard, SessionGuard],
  });
  const statuses = await Promise.all([
    { "x-api-key": "right" },
    { "x-api-key": "wrong", user: "ada" },
    { user: "ada" },
    {},
  ].map((headers) => server.status("/", headers)));
  deepEqual(statuses, [200, 403, 200, 403]);
  await using unlisted = await serve({ controllers });
  equal(await unlisted.status("/", { user: "ada" }), 500);
});

Deno.test("an interceptor finds the return type on the prototype", async () => {
  const seen = [];
  const interceptor = {
    intercept(context, next) {
      const handler = context.getHandler();
      const { prototype } = context.getClass();
      seen.push(
        Reflect.getMetadata("design:returntype", handler),
        Reflect.getMetadata("design:returntype", prototype, handler.name),
      );
      return next.handle();
    },
  };
  class Receipt {}
  @Controller()
  @UseInterceptors(interceptor)
  class Receipts {
    @Get("now")
    now(): Receipt {
      return new Receipt();
    }

    @Get("later")
    later(): Promise<Receipt> {
      return Promise.resolve(new Receipt());
    }
  }
  await using server = await serve({ controllers: [Receipts] });
  await server.get("/now");
  await server.get("/later");
  deepEqual(seen, [undefined, Receipt, undefined, Promise]);
});

Deno.test("a test application leaves out or overrides validation", async () => {
  // deno-lint-ignore no-unused-vars -- the emitted metadata uses the class
  class Signup {
    @IsString()
    name: string;
  }
  @Controller()
  class Signups {
    @Get()
    add(@Query() _signup: Signup) {}
  }
  async function status(providers, change = (builder) => builder) {
    const module = await change(
      Test.createTestingModule({ controllers: [Signups], providers }),
    ).compile();
    const app = await module.createNestApplication(new FastifyAdapter()).init();
    const { statusCode } = await app.inject({ url: "/" });
    await app.close();
    return statusCode;
  }
  const pass = { transform: (value) => value };
  const override = (builder) =>
    builder.overrideProvider(ValidationPipe).useValue(pass);
  const direct = [{ provide: APP_PIPE, useClass: ValidationPipe }];
  const aliased = [
    ValidationPipe,
    { provide: APP_PIPE, useExisting: ValidationPipe },
  ];
  equal(await status([]), 200);
  equal(await status(direct, override), 400);
  equal(await status(aliased), 400);
  equal(await status(aliased, override), 200);
});

Deno.test("`@Type` calls its function only for a property in the data", () => {
  let calls = 0;
  class Address {}
  class Customer {
    @Type(() => (calls++, Address))
    address: Address;
  }
  new Customer();
  plainToInstance(Customer, {});
  equal(calls, 0);
  const { address } = plainToInstance(Customer, { address: {} });
  equal(address.constructor, Address);
  equal(calls, 1);
});
