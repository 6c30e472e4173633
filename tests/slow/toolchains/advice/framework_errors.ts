// The fixes of errors.md's "Framework errors".

import type { Trial, Trials } from "./trial.ts";

const NEST_PRICES = `console.log(
  (await NestFactory.createApplicationContext(Shop, { logger: false }))
    .get(Checkout).prices instanceof Prices);`;
const INJECT = ["Injectable,", "Inject, Injectable,"];
const PROVIDE = ["[Checkout]", "[Checkout, Prices]"];
const UNNAMED = "Please make sure that the argument";

const BY_INTERFACE = [
  PROVIDE,
  ["prices: Prices", "prices: Priced"],
  ["@Module", "interface Priced {}\n$&"],
];
const byImport = (keyword: string): Partial<Trial> => ({
  edits: [
    [/@Injectable\(\)\nexport class Prices \{\}/, ""],
    [
      "@Module",
      `import ${keyword} { Prices } from "./prices.ts";
      import { Prices as Provided } from "./prices.ts";\n$&`,
    ],
    ["[Checkout]", "[Checkout, Provided]"],
  ],
  files: { "prices.ts": "export class Prices {}" },
});

const SAVE_ORDER = `await database.synchronize();
  await database.manager.save(Order, { id: 1, coupon: null });
  await database.manager.save(Order, { id: 1, coupon: "TEA10" });
  console.log(await database.manager.find(Order));`;

const NESTED = `import "reflect-metadata";
  import { plainToInstance, Type } from "class-transformer";
  import { IsEmail, ValidateNested, validateSync } from "class-validator";
  class Contact { @IsEmail() email = ""; }
  class Signup { @ValidateNested() @Type(() => Contact) contact!: Contact; }
  const body: object = { contact: { email: "nobody" }, isAdmin: true };
  for (const signup of [
    Object.assign(new Signup(), body),
    plainToInstance(Signup, body),
  ]) {
    const [{ constraints }] = validateSync(signup)[0].children!;
    console.log(Object.keys(constraints!)[0], "isAdmin" in signup);
  }`;

export const FRAMEWORK_ERRORS: Trials = {
  "NestJS: Nest can't resolve": [
    {
      says: "Add `Prices` to `providers`",
      edits: [PROVIDE],
      append: NEST_PRICES,
      prints: ["true"],
    },
    {
      says: "import a module that exports it",
      edits: [[
        "@Module({",
        `@Module({ providers: [Prices], exports: [Prices] }) class Pricing {}
        @Module({ imports: [Pricing],`,
      ]],
      append: NEST_PRICES,
      prints: ["true"],
    },
    { says: "an interface", edits: BY_INTERFACE, fails: `${UNNAMED} at index` },
    {
      says: '`@Inject("prices")`',
      edits: [
        ...BY_INTERFACE,
        INJECT,
        ["readonly", '@Inject("prices") $&'],
        [", Prices]", ', { provide: "prices", useClass: Prices }]'],
      ],
      append: NEST_PRICES,
      prints: ["true"],
    },
    {
      says: "a class imported with `import type`",
      ...byImport("type"),
      fails: `${UNNAMED} at index`,
    },
    {
      says: "import the class without `type`",
      ...byImport(""),
      append: NEST_PRICES,
      prints: ["true"],
    },
  ],
  "NestJS: Cannot read properties": [
    {
      says: "Turn on `emitDecoratorMetadata`",
      decorators: "metadata",
      prints: ["3"],
    },
    {
      says: "check that the class has `@Injectable()`",
      edits: [[/@Injectable\(\)\n(?=class Checkout)/, ""]],
      decorators: "metadata",
      fails: "(reading 'tea')",
    },
  ],
  "Angular: NG0201": [
    { says: "Add `Prices` to `providers`", edits: [PROVIDE] },
    {
      says: '`@Injectable({ providedIn: "root" })`',
      edits: [
        ['import "@angular/compiler";', 'import "../../frameworks/dom.ts";$&'],
        ["@Injectable()", '@Injectable({ providedIn: "root" })'],
        [/Injector.create.*/, ""],
      ],
      append: `import { createApplication } from "@angular/platform-browser";
        const app = await createApplication({ providers: [Checkout] });
        console.log(app.injector.get(Checkout).prices instanceof Prices);`,
      prints: ["true"],
    },
  ],
  "Angular: NG0203": [{
    says: "`prices = inject(Prices)`",
    edits: [
      ["inject(Prices)", "this.prices"],
      ["pay(): void", "prices = inject(Prices);\n$&"],
    ],
    prints: ["Prices {}"],
  }],
  "Angular: … needs to be compiled": [{
    says: 'Put `import "@angular/compiler"` before the other imports',
    edits: [["import {", 'import "@angular/compiler";\n$&']],
  }],
  "Standard Angular field decorators": [{
    says: "Turn on `experimentalDecorators`",
    decorators: "legacy",
  }],
  "TypeORM: Column type": [{
    says: "Name each column's type",
    edits: [["@Column()", '@Column("text")']],
  }],
  "TypeORM: Data type": [{
    says: '`@Column("text", { nullable: true })`',
    edits: [
      ["@Column(", '$&"text", '],
      ["await new", "const database = $&"],
    ],
    append: SAVE_ORDER,
    prints: ['[ Order { id: 1, coupon: "TEA10" } ]'],
  }],
  "TypeORM: No metadata": [
    {
      says: "Add the class to `entities`",
      edits: [
        ["entities: []", "entities: [Order], synchronize: true"],
        [/await database.manager.*\)/, "console.log($&)"],
      ],
      prints: ["[]"],
    },
    {
      says: "await `initialize()` before the first query",
      edits: [["[]", "[Order]"], ["await database.initialize();", ""]],
      fails: 'No metadata for "Order" was found',
    },
  ],
  "class-validator: an unknown value": [
    {
      says: "Copy the data into an instance first",
      prints: ['{ isEmail: "email must be an email" }'],
    },
    {
      says:
        "use `plainToInstance` with `@Type`. Neither function [drops unknown",
      source: NESTED,
      decorators: "legacy",
      prints: ["unknownValue true", "isEmail true"],
    },
  ],
  "Lit: Unsupported decorator location": [{
    says: 'Write `accessor label = ""`',
    edits: [[/\/\/ @ts-expect.*/, ""], ["label =", "accessor $&"]],
    append: 'console.log(Badge.observedAttributes, new Badge().label === "");',
    prints: ['[ "label" ] true'],
  }],
  "MobX: Please use": [{
    says: "Write `accessor items = 0`",
    edits: [["items =", "accessor $&"], ["{ obs", "{ isObservableProp, obs"]],
    append: 'console.log(isObservableProp(new Cart(), "items"));',
    prints: ["true"],
  }],
  "MobX: Invalid arguments": [
    {
      says: "`@observable` and `@computed` report no error in that case",
      source: `import { computed, isObservableProp, observable } from "mobx";
        class Cart {
          @(observable as any) items = 0;
          @(computed as any) get total() { return this.items; }
        }
        const cart = new Cart();
        console.log(isObservableProp(cart, "items"), isObservableProp(cart, "total"));`,
      decorators: "legacy",
      prints: ["false false"],
    },
    {
      says: "Turn `experimentalDecorators` off",
      edits: [[/\/\/ @ts-expect.*/, ""], ["{ action", "$&, isAction"]],
      decorators: "standard",
      append: "console.log(isAction(new Cart().clear));",
      prints: ["true"],
    },
    {
      says: "`makeObservable(this, { clear: action })`",
      edits: [
        [
          /\/\/ @ts-expect.*\s+@action/,
          "constructor() { makeObservable(this, { clear: action }); }",
        ],
        ["{ action }", "{ action, isAction, makeObservable }"],
      ],
      append: "console.log(isAction(new Cart().clear));",
      prints: ["true"],
    },
  ],
};
