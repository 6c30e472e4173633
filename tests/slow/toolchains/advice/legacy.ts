// The advice of legacy.md.

import { edited, example, LEGACY_OPTIONS, tsconfig } from "../tools.ts";
import { root } from "../chapter.ts";
import type { Trials } from "./trial.ts";

const RETURN_WRAPPER = ["descriptor.value = function", "return function"];
const SHADOWED = example("legacy/shadowed.ts");
const ASSIGNING = {
  experimentalDecorators: true,
  useDefineForClassFields: false,
};
const TRIMMED = "[ 'Ada', 'London', 'Strand' ]";

const MIGRATED_PROPERTY = "legacy/migrate_property.ts";

/** The migrated router, with the files that it imports beside it. */
const MIGRATED_ROUTER = edited(
  {
    ...example("legacy/migrate_parameter.ts"),
    "src/member_list.ts": root.text("examples/fields/member_list.ts"),
    "src/metadata_polyfill.ts": root.text(
      "examples/identity/metadata_polyfill.ts",
    ),
  },
  /\.\.\/(fields|identity)\//,
  "./",
);
const OLDER_LIB = ["ES2022", "DOM"];
const WITH_LIB = tsconfig({ lib: [...OLDER_LIB, "ESNext.Decorators"] });

export const LEGACY: Trials = {
  "Method decorators": [
    {
      says: "the type check objects",
      edits: [RETURN_WRAPPER],
      fails: "TS1270",
    },
    {
      says: "the method silently stays unwrapped",
      edits: [RETURN_WRAPPER, ["PropertyDescriptor)", "$&: any"]],
      append: "console.log(Account.prototype.deposit.name);",
      prints: ["deposit"],
      everywhere: true,
    },
    {
      says: "To restrict a decorator, use `TypedPropertyDescriptor`",
      example: "legacy/accessor.ts",
      append: 'export class Label { @rounded get text() { return ""; } }',
      fails: "TS1241",
    },
  ],
  "Class decorators": [{
    says: "it runs _after_ the static fields are set",
    prints: ["in the decorator of PriceTag, the tag is price-tag"],
    everywhere: true,
  }],
  "`useDefineForClassFields`": [
    {
      says: "`target` is ES2022 or later",
      run: ["tsc", {
        ...SHADOWED,
        ...tsconfig({ experimentalDecorators: true, target: "ES2021" }),
      }],
      prints: [TRIMMED],
    },
    {
      says: "assign any initial value in the constructor",
      edits: [[
        'city = "";',
        'declare city: string; constructor() { this.city = " Leeds "; }',
      ]],
      append: "console.log([new Customer().city]);",
      prints: ['[ "Leeds" ]'],
    },
    ...["tsc", "esbuild"].map((tool) => ({
      says: "tsc and esbuild obey the option",
      run: [tool, { ...SHADOWED, ...tsconfig(ASSIGNING) }],
      prints: [TRIMMED],
    })),
    {
      says: "Deno ignores it",
      run: ["deno", {
        ...SHADOWED,
        "deno.json": JSON.stringify({ compilerOptions: ASSIGNING }),
      }],
      prints: ['[ "Ada", " London ", " Strand " ]'],
    },
    {
      says: "is skipped by `JSON.stringify`, `Object.keys` and a spread",
      example: "legacy/shadowed.ts",
      append:
        'console.log(JSON.stringify(customer), "name" in { ...customer });',
      prints: ['{"city":" London ","street":" Strand "} false'],
    },
  ],
  "Parameter decorators": [{
    says: "On a constructor's parameter, `key` is `undefined`",
    example: "legacy/signatures.ts",
    append:
      'export class Bank { constructor(@show("first") _name: string) {} }',
    prints: ['first:          [ "class", undefined, 0 ]'],
  }, {
    says: "Call such a method yourself, and it gets just what you pass",
    source: `import { Body, Post } from "@nestjs/common";
      class Orders { @Post() create(@Body("item") item: object) { return item; } }
      console.log(new Orders().create({ item: "tea" }));`,
    decorators: "metadata",
    prints: ['{ item: "tea" }'],
  }],
  "What `emitDecoratorMetadata` emits": [
    {
      says: "Without it, tsc emits `String`",
      run: [
        "tsc",
        {
          ...example("legacy/emitted.ts"),
          ...tsconfig({ ...LEGACY_OPTIONS, strictNullChecks: false }),
        },
        undefined,
        ["typescript@6.0.3", "reflect-metadata@0.2.2"],
      ],
      prints: ["note       String"],
    },
    {
      says: "tsc and Deno drop the types in silence",
      run: ["tsc", {
        ...example("legacy/method.ts"),
        ...tsconfig(LEGACY_OPTIONS),
      }],
      prints: ["balance: 500"],
    },
  ],
  "Compilers that cannot emit types": [{
    says: "write `string` or `boolean` itself",
    edits: [["!: Email", "!: string"], ["active =", "active: boolean ="]],
    prints: ["email String", "active Boolean"],
  }],
  "One decorator for both kinds": ["standard", "legacy"].map((decorators) => ({
    says: "for a static method, it is a function in both",
    source: `const probe = (...args: unknown[]) => console.log(typeof args[0]);
      export class Account { @probe static open() {} }`,
    decorators,
    prints: ["function"],
  })),
  "Migrating to standard decorators": [
    {
      says: "It reports most legacy decorators",
      example: "legacy/reflect.ts",
      decorators: "standard",
      fails: "TS1240",
    },
    {
      says: "one that takes only `target: object`",
      source: `const mark = (target: object) => console.log(typeof target);
        export class Account { @mark close() {} }`,
      prints: ["function"],
    },
  ],
  "Migrating a property decorator": [
    {
      says: "Without `init`, the guest would keep its spaces",
      example: MIGRATED_PROPERTY,
      edits: [[/init: .*/, ""]],
      prints: ['[{"name":" Guest "},{"name":"Ada"}]'],
      everywhere: true,
    },
    {
      says: "without `toJSON` each customer would be saved as `{}`",
      example: MIGRATED_PROPERTY,
      edits: [["toJSON", "unused"]],
      prints: ["[{},{}]"],
    },
    {
      says: "If your code also spreads the object",
      example: MIGRATED_PROPERTY,
      files: {
        "enumerable.ts": "export " +
          root.text("examples/fields/enumerable.ts").split("class Product")[0],
      },
      edits: [["@trimmed", "@enumerable @trimmed"]],
      append: `import { enumerable } from "./enumerable.ts";
        console.log(JSON.stringify([{ ...guest }, { ...ada }, "spread"]));`,
      prints: ['[{"name":"Guest"},{"name":"Ada"},"spread"]'],
      everywhere: true,
    },
  ],
  "Migrating a parameter decorator": [
    {
      says: "For the type of `Symbol.metadata`",
      run: ["tsc", { ...MIGRATED_ROUTER, ...tsconfig({ lib: OLDER_LIB }) }],
      fails: "Property 'metadata' does not exist",
    },
    {
      says: "add `ESNext.Decorators` to `lib`",
      run: ["tsc", { ...MIGRATED_ROUTER, ...WITH_LIB }],
      prints: ["searching for lamp, page 2"],
    },
    {
      says: "For its value on Node, load",
      run: ["tsc", {
        ...MIGRATED_ROUTER,
        ...WITH_LIB,
        "src/metadata_polyfill.ts": "export {};",
      }],
      fails: "TypeError",
    },
  ],
};
