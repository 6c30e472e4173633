// class-validator by itself.

import "reflect-metadata";
import { deepEqual, equal, rejects } from "node:assert/strict";
import {
  Exclude,
  Expose,
  plainToInstance,
  Transform,
  Type,
} from "class-transformer";
import {
  Allow,
  IsArray,
  IsBoolean,
  IsDate,
  IsDefined,
  IsEmail,
  IsInt,
  IsObject,
  isObject,
  IsOptional,
  IsPostalCode,
  MaxLength,
  Validate,
  validate,
  ValidateIf,
  ValidateNested,
  validateOrReject,
  validateSync,
  ValidatorConstraint,
} from "class-validator";
import { IsAfter } from "../../../../examples/frameworks/class-validator/is_after.ts";
import {
  Address,
  Order,
} from "../../../../examples/frameworks/class-validator/shapes.ts";
import { AtMost } from "../../../../examples/frameworks/class-validator/live_limit.ts";
import { ToBoolean } from "../../../../examples/frameworks/class-validator/query.ts";
import { Trim } from "../../../../examples/frameworks/class-validator/transform.ts";
import { cache } from "../../../../examples/recipes/cache.ts";

const GOOD = { postcode: "75001" };

async function check(Class, { passing = [], refused = [], options = {} }) {
  for (const body of [...passing, ...refused]) {
    const errors = await validate(plainToInstance(Class, body), options);
    equal(errors.length === 0, passing.includes(body), JSON.stringify(body));
  }
}

Deno.test("a body that is no object needs `isObject` first", async () => {
  for (const body of [null, "text"]) {
    await rejects(
      async () => await validate(plainToInstance(Order, body)),
      TypeError,
    );
  }
  for (const body of [null, "text", 7, []]) equal(isObject(body), false);
  equal(isObject({}), true);
});

Deno.test("`validateOrReject` rejects with the errors", async () => {
  await rejects(
    validateOrReject(new Order()),
    ([{ property }]) => property === "delivery",
  );
});

Deno.test("@IsOptional lets null in, and @ValidateIf does not", async () => {
  class Optional {
    @IsOptional()
    @IsInt()
    age?: number;
  }
  class Absent {
    @ValidateIf((_object, value) => value !== undefined)
    @IsInt()
    age?: number;
  }
  class Marked {
    @IsInt()
    age?: number;
  }
  await check(Optional, {
    passing: [{}, { age: null }],
    refused: [{ age: "7" }],
  });
  await check(Absent, { passing: [{}, { age: 7 }], refused: [{ age: null }] });
  await check(Marked, { refused: [{}] });
});

Deno.test("a nested object needs @IsObject, and may be optional", async () => {
  class Bare {
    @ValidateNested()
    @Type(() => Address)
    delivery;
  }
  class Optional {
    @IsOptional()
    @IsObject()
    @ValidateNested()
    @Type(() => Address)
    delivery;
  }
  const wrong = [[], "text", 7, {}].map((delivery) => ({ delivery }));
  await check(Bare, { passing: [{}] });
  await check(Order, { refused: [{}, { delivery: null }, ...wrong] });
  await check(Optional, { passing: [{}, { delivery: GOOD }], refused: wrong });
});

Deno.test("an array of objects needs @IsArray, and @IsObject for each", async () => {
  class Loose {
    @IsArray()
    @ValidateNested()
    @Type(() => Address)
    stops;
  }
  class Route {
    @IsArray()
    @IsObject({ each: true })
    @ValidateNested()
    @Type(() => Address)
    stops;
  }
  const bodies = (...values) => values.map((stops) => ({ stops }));
  await check(Loose, { passing: bodies([[]]) });
  await check(Route, {
    passing: bodies([], [GOOD]),
    refused: bodies(undefined, null, GOOD, [[]], [null], ["text"], [GOOD, {}]),
  });
});

Deno.test("`whitelist` removes nested keys, and a property with no rule", async () => {
  class Gift extends Order {
    @Allow()
    note;

    paper;
  }
  const gift = plainToInstance(Gift, {
    delivery: { ...GOOD, isAdmin: true },
    note: "Enjoy",
    paper: "red",
  });
  deepEqual(await validate(gift, { whitelist: true }), []);
  deepEqual(JSON.parse(JSON.stringify(gift)), {
    delivery: GOOD,
    note: "Enjoy",
  });

  // The field is there, as `undefined`, even when the body lacks it.
  await check(Gift, {
    refused: [{ delivery: GOOD }],
    options: { whitelist: true, forbidNonWhitelisted: true },
  });
});

Deno.test("@IsAfter takes dates from JSON once @Type converts them", async () => {
  class Unconverted {
    @IsDate()
    arrival;

    @IsAfter("arrival")
    departure;
  }
  class Booking extends Unconverted {}
  for (const key of ["arrival", "departure"]) {
    Type(() => Date)(Booking.prototype, key);
  }
  const stay = { arrival: "2027-05-10", departure: "2027-05-12" };
  await check(Unconverted, { refused: [stay] });
  await check(Booking, {
    passing: [stay],
    refused: [undefined, null, "soon", [stay.departure]].flatMap((value) => [
      { ...stay, arrival: value },
      { ...stay, departure: value },
    ]).concat({ ...stay, departure: "2027-05-08" }),
  });
});

Deno.test("a rule has one instance, but @cache on `validate` never hits", async () => {
  let instances = 0, runs = 0;
  @ValidatorConstraint({ async: true })
  class Never {
    number = ++instances;

    @cache
    validate() {
      runs++;
      return Promise.resolve(false);
    }
  }
  class Parcel {
    @Validate(Never)
    country = "FR";
  }
  await check(Parcel, { refused: [{}, {}] });
  deepEqual({ instances, runs }, { instances: 1, runs: 2 });
  deepEqual(validateSync(new Parcel()), [], "validateSync skips async rules.");
});

Deno.test("@Trim and @AtMost take a missing value and an array", async () => {
  class Booking {
    @Trim()
    @IsEmail()
    email;

    @AtMost(() => 4)
    guests;
  }
  const good = { email: " ada@example.com ", guests: 4 };
  await check(Booking, {
    passing: [good],
    refused: [undefined, null, [], "4", 5].flatMap((value) => [
      { ...good, email: value },
      { ...good, guests: value },
    ]),
  });
});

Deno.test("a condition that also looks at the value checks what is sent", async () => {
  class Parcel {
    @ValidateIf((order) =>
      order.method === "post" || order.postcode !== undefined
    )
    @IsPostalCode("FR")
    postcode;
  }
  await check(Parcel, {
    passing: [{ method: "collect" }, { method: "post", ...GOOD }],
    refused: [{ method: "post" }, { method: "collect", postcode: ["x"] }],
  });
});

Deno.test("a subclass that repeats the parent's rule has both", async () => {
  class Signup {
    @IsEmail()
    email;
  }
  class Short extends Signup {
    @IsEmail()
    @MaxLength(10)
    override email = undefined;
  }
  await check(Short, {
    passing: [{ email: "a@b.org" }],
    refused: [{}, { email: "ada" }, { email: "ada@example.com" }],
  });
});

Deno.test("only a new condition replaces a parent's `@IsOptional`", async () => {
  class Signup {
    @IsOptional()
    @IsEmail()
    email;
  }
  class Defined extends Signup {
    @IsDefined()
    declare email;
  }
  class Mandatory extends Signup {
    @ValidateIf(() => true)
    declare email;
  }
  await check(Defined, { passing: [{}], refused: [{ email: "ada" }] });
  await check(Mandatory, {
    passing: [{ email: "a@b.org" }],
    refused: [{}, { email: null }, { email: "ada" }],
  });
});

Deno.test("a parent's `@IsDefined` and `@ValidateNested` stay", async () => {
  class Parcel {
    @IsDefined()
    @ValidateNested()
    @Type(() => Address)
    to;
  }
  class Express extends Parcel {
    @IsObject()
    declare to;
  }
  await check(Express, {
    passing: [{ to: GOOD }],
    refused: [{ to: { postcode: "1" } }],
  });
  const [{ constraints }] = await validate(new Express());
  equal("isDefined" in constraints, true);
});

Deno.test("which transforms run, and a parent's first", () => {
  class Parent {
    @Transform(({ value }) => `${value} parent`)
    name;

    @Transform(() => "ran")
    missing = "default";

    @Expose()
    @Transform(({ obj }) => obj.name.length)
    length;

    @Exclude()
    secret;
  }
  class Child extends Parent {
    @Transform(({ value }) => `${value} child`)
    declare name;
  }
  deepEqual({ ...plainToInstance(Child, { name: "tea", secret: "x" }) }, {
    name: "tea parent child",
    missing: "default",
    length: 3,
    secret: undefined,
  });
});

Deno.test("`@ToBoolean` survives implicit conversion", async () => {
  class Search {
    @ToBoolean()
    @IsBoolean()
    sold: boolean;

    @Allow()
    implicit: boolean;
  }
  const { sold, implicit } = plainToInstance(
    Search,
    { sold: "false", implicit: "false" },
    { enableImplicitConversion: true },
  );
  deepEqual([sold, implicit], [false, true]);
  await check(Search, {
    passing: [{ sold: "true" }],
    refused: [{ sold: "maybe" }],
  });
});
