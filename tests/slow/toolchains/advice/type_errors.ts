// The fixes of errors.md's "TypeScript errors".

import type { Trials } from "./trial.ts";

const at = (name: string): string => `errors/typescript/${name}.ts`;
const MARK = "declare function mark(...args: unknown[]): void;\n";
const WHOLE_CLASS: [string, string] = [
  "(Original: Constructor",
  "<Class extends Constructor>(Original: Class",
];

export const TYPE_ERRORS: Trials = {
  TS1146: [{ says: "Delete the semicolon", edits: [['");', '")']] }],
  TS1206: [
    { says: "turn on `experimentalDecorators`", decorators: "legacy" },
    {
      says: "write `id!: number`",
      example: at("no_value"),
      edits: [["declare id", "id!"], [/@column\s+abstract/, "abstract"]],
    },
    {
      says: "decorate it in the subclass",
      source: `${MARK}abstract class Row { abstract label: string; }
        export class Order extends Row { @mark label = ""; }`,
    },
    {
      says: "decorate the class",
      source: `${MARK}@mark export class Order { constructor() {} }`,
    },
    {
      says: "use the `private` keyword",
      source: `${MARK}export class Order { @mark private tax() {} }`,
      decorators: "legacy",
    },
    {
      says: "declare the class",
      source: `${MARK}@mark export class Order {}`,
      decorators: "legacy",
    },
  ],
  TS1207: [
    { says: "Remove the second", edits: [[/@logged\s+set/, "set"]] },
    {
      says: "never give this error",
      edits: [["MethodDecorator", "(...args: unknown[]) => void"]],
      decorators: "standard",
    },
  ],
  TS1238: [
    {
      says: "Turn `experimentalDecorators` off",
      decorators: "standard",
      prints: ["Order"],
    },
    {
      says: "`abstract new (...args: never) => object`",
      example: at("abstract_class"),
      edits: [["new () => object", "abstract new (...args: never) => object"]],
      prints: ["Shape"],
    },
  ],
  TS1239: [
    {
      says: "`string | symbol | undefined`",
      edits: [["symbol", "symbol | undefined"]],
      prints: ["0"],
    },
    {
      says: "`@(inject as ParameterDecorator)`",
      edits: [["@inject", "@(inject as ParameterDecorator)"]],
      prints: ["0"],
    },
  ],
  TS1240: [
    { says: "Turn `experimentalDecorators` on", decorators: "legacy" },
    {
      says: "Turn `experimentalDecorators` off",
      example: at("standard_field"),
      decorators: "standard",
      prints: ["email"],
    },
    {
      says: "takes `(target: object, key: string)`",
      example: at("standard_field"),
      edits: [[/\(_value.*\)/, "(_target: object, key: string)"], [
        "context.name",
        "key",
      ]],
      prints: ["email"],
    },
    ...[["legacy", "with 3 arguments, but the decorator expects 2"], [
      "standard",
    ]].map(([decorators, fails]) => ({
      says: "With 3 arguments, but the decorator expects 2",
      example: at("standard_field"),
      edits: [
        ["undefined", "ClassAccessorDecoratorTarget<Signup, string>"],
        ["ClassField", "ClassAccessor"],
        ["email =", "accessor $&"],
      ],
      decorators,
      fails,
    })),
    ...[["accessor", "with 3 arguments, but the decorator expects 2"], [""]]
      .map(([keyword, fails]) => ({
        says: "remove the `accessor` keyword",
        edits: [["email =", `${keyword} $& `]],
        decorators: "legacy",
        fails,
      })),
    ...[["", "ClassAccessorDecoratorTarget"], ["accessor"]].map((
      [keyword, fails],
    ) => ({
      says: "write `accessor` before the field's name",
      source: `declare function watch(
          target: ClassAccessorDecoratorTarget<Cart, number>,
          context: unknown,
        ): void;
        export class Cart { @watch ${keyword} items = 0; }`,
      fails,
    })),
  ],
  TS1241: [
    {
      says: "Turn `experimentalDecorators` on",
      decorators: "legacy",
      append: 'console.log(Reflect.set(Account.prototype, "close", 1));',
      prints: ["false"],
    },
    {
      says: "the option must be off",
      example: at("standard_signature"),
      decorators: "standard",
      prints: ["close"],
    },
  ],
  TS1249: [
    {
      says: "Move the decorator down",
      edits: [["@log", ""], ["add(_amount", "@log add(_amount"]],
    },
    {
      says: "So is an `abstract` method",
      source: `${MARK}export abstract class Till { @mark abstract add(): 1; }`,
      fails: "TS1249",
    },
  ],
  TS1270: [
    {
      says: "make it `async`, and let the decorator accept that",
      edits: [
        ["read(): number", "async read(): Promise<number>"],
        ["() => number", "() => Promise<number>"],
      ],
      append: "console.log(await new Sensor().read());",
      prints: ["21"],
    },
    {
      says: "return the very type that it was given",
      example: "reference/kinds.ts",
      append: `class Till {
          add(cents: number): number;
          add(price: string): string;
          @onMethod add(amount: number | string) { return amount; }
          @onMethod first<Item>(items: Item[]): Item { return items[0]; }
        }
        console.log(new Till().add(5) + new Till().first([2]));`,
      prints: ["7"],
    },
    {
      says: "Make the whole class the type parameter",
      example: at("another_class"),
      edits: [WHOLE_CLASS, ["total = 0;", "$& static empty() { return 0; }"]],
      append: 'console.log("createdAt" in new Order(), Order.empty());',
      prints: ["true 0"],
      everywhere: true,
    },
    ...[["", undefined], ["static empty() {}", "TS1270"]].map((
      [member, fails],
    ) => ({
      says: "fails once the class has a static method",
      source:
        `function kept<Instance>(Original: new () => Instance, _: unknown) {
          return Original;
        }
        @kept export class Order { total = 0; ${member} }`,
      fails,
    })),
    {
      says: "An unrelated class must have the same members",
      example: at("another_class"),
      edits: [WHOLE_CLASS, ["class extends Original", "class"]],
      fails: "TS1270",
    },
  ],
  TS1271: [{
    says: "Put braces round the body",
    edits: [["columns.push(key)", "{ $&; }"]],
    append: "console.log(columns);",
    prints: ['[ "total" ]'],
  }],
  TS1272: [{
    says: "Write `import type` for the interface",
    edits: [["import {", "import type {"]],
  }],
  TS1275: [{
    says: "Write `get total()`",
    edits: [["accessor total", "get total"]],
  }],
  TS1276: [{
    says: "`accessor coupon: string | undefined`",
    edits: [["?: string = undefined", ": string | undefined"], [
      "accessor",
      "@mark $&",
    ]],
    append: MARK,
  }],
  TS1329: [
    { says: "Write `@injectable()`", edits: [["@injectable", "$&()"]] },
    {
      says: "give it a parameter",
      source: "function mark(_: unknown) {}\n@mark export class Mailer {}",
    },
  ],
  TS1433: [{
    says: "Decorate the method",
    edits: [
      ["ParameterDecorator", "MethodDecorator"],
      ["close(@checked ", "@checked close("],
    ],
  }],
  TS1436: [{
    says: "Put the decorator first",
    source: `${MARK}export class Order { @mark private static total = 0; }`,
  }],
  TS1497: [
    {
      says: "`@(tracer?.span ?? (() => {}))`",
      edits: [
        [
          /declare const tracer: (.*);/,
          "const tracer = [].at(0) as $1 | undefined;",
        ],
        ["@tracer?.span", "@(tracer?.span ?? (() => {}))"],
      ],
      everywhere: true,
    },
    {
      says: "its value must be a decorator",
      edits: [[/ \};/, " } | undefined;"], ["tracer?.span", "($&)"]],
      fails: "TS1241",
    },
  ],
  TS2339: [{
    says: "Write `declare static definedAt: Date`",
    edits: [
      ["class Order {", "$& declare static definedAt: Date; "],
      ["Order.definedAt", "$& instanceof Date"],
    ],
    prints: ["true"],
    everywhere: true,
  }],
  TS2564: [{ says: "Write `id!: number`", edits: [["id:", "id!:"]] }],
  TS2816: [{
    says: "Write the class's name in place of `this`",
    edits: [["this.name", "Mailer.name"]],
    append: "console.log(Mailer.label);",
    prints: ["Mailer"],
  }, {
    says: "the name, too, means the undecorated class",
    example: "legacy-tasks/static_initializer.ts",
    prints: ["in the class: false", "after the class: true"],
    everywhere: true,
  }],
  TS8038: [{
    says: "Move them all to one side",
    source: `${MARK}@mark @mark export class Order {}
      export @mark @mark class Refund {}`,
  }],
  TS18036: [
    {
      says: "Write `private static sent`",
      edits: [["static #sent", "private static sent"]],
    },
    {
      says: "Standard decorators do not have this limit",
      edits: [["ClassDecorator", "(...args: unknown[]) => void"]],
      decorators: "standard",
    },
  ],
};
