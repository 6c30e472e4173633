// The fixes of errors.md's "Runtime errors" that Deno can run.

import type { Trials } from "./trial.ts";

const at = (name: string): string => `errors/runtime/${name}.ts`;
const CLOSE = "new Account().close();";
const STOCK = `#stock = 5;
  get stock() { return this.#stock; }
  set stock(count) { this.#stock = count; }`;
const ANNOUNCE = `export const announce =
  (_: unknown, { name }: DecoratorContext) => console.log(name);`;

/** `name`.ts and account.ts import each other, and the decorator is in `home`. */
const cycle = (name: string, home: string) => ({
  source: `import "./${name}.ts";`,
  files: {
    [`${name}.ts`]: `import "./${name}_account.ts"; ${ANNOUNCE}`,
    [`${name}_account.ts`]: `import "./${name}.ts";
      import { announce } from "./${home}.ts";
      export class Account { @announce close() {} }`,
    "third.ts": ANNOUNCE,
  },
});

export const RUNTIME_ERRORS: Trials = {
  "SyntaxError: Invalid or unexpected token": [
    {
      says: "rename it to `.ts`",
      edits: [["_method, context", "_: unknown, context: DecoratorContext"]],
      prints: ["close"],
    },
    {
      says: "use a getter and a setter",
      source: `const mark: MethodDecorator = () => {};
        class Product { ${STOCK.replace("get ", "@mark get ")} }
        console.log(new Product().stock);`,
      decorators: "legacy",
      prints: ["5"],
    },
  ],
  "SyntaxError: Unexpected identifier": [
    { says: "a plain field", edits: [["accessor ", ""]], prints: ["5"] },
    {
      says: "write the getter and the setter",
      edits: [["accessor stock = 5;", STOCK]],
      prints: ["5"],
    },
    {
      says: "only in a file that has a standard decorator",
      append: "export class Other { @((..._: unknown[]) => {}) run() {} }",
      prints: ["5"],
    },
  ],
  "TypeError: Cannot read properties of undefined (reading 'value')": [
    {
      says: "Turn on `experimentalDecorators`",
      decorators: "legacy",
      append: CLOSE,
      prints: ["close"],
    },
    {
      says: "usually reading `'constructor'`",
      example: "errors/typescript/validator_standard.ts",
      edits: [["@IsEmail()", "@(IsEmail() as any)"]],
      fails: "(reading 'constructor')",
    },
    {
      says: "reading `'get'`",
      example: at("method_on_property"),
      edits: [["member!.value;", "member!.get as any;"]],
      fails: "(reading 'get')",
    },
    {
      says: "Write `close()` as a method",
      example: at("method_on_property"),
      edits: [["close = (): void => {};", "close(): void {}"]],
      append: CLOSE,
      prints: ["close"],
    },
  ],
  "TypeError: context.addInitializer": [{
    says: "Turn `experimentalDecorators` off",
    decorators: "standard",
    append: CLOSE,
    prints: ["created"],
  }],
  "TypeError: decorator is not a function": [
    {
      says: "return a function",
      edits: [["(() => {})", "(() => () => {})"]],
    },
    {
      says: "is skipped with no error",
      edits: [['import "reflect-metadata";', ""]],
    },
  ],
  "TypeError: Cannot read properties of undefined (reading '…')": [
    {
      says: "`method.call(this, amount)`",
      edits: [
        ["(amount: number) => {", "function (this: unknown, amount: number) {"],
        ["method(amount)", "method.call(this, amount)"],
      ],
      prints: ["depositing 50"],
    },
    {
      says: "[bind it]",
      source: `import { bind } from "../recipes/bind.ts";
        class Account {
          balance = 0;
          @bind deposit(amount: number) { return this.balance += amount; }
        }
        console.log([50].map(new Account().deposit));`,
      prints: ["[ 50 ]"],
    },
  ],
  "TypeError: Cannot read private member": [
    {
      says: "An `accessor` keeps its value in such a field",
      edits: [[/#balance = 0;[^]*?\n {2}\}/, "accessor balance = 0;"]],
      fails: "Cannot read private member",
    },
    {
      says: "Return the real instance",
      edits: [["new Proxy(new target(), {})", "new target()"]],
      prints: ["0"],
    },
    {
      says: "use the `private` keyword",
      edits: [["#balance =", "private cents ="], ["#balance", "cents"]],
      prints: ["0"],
    },
  ],
  "TypeError: Class constructor": [{
    says: "Return a subclass",
    edits: [[
      /return function[^]*?\n {2}\};/,
      "return class extends target {};",
    ]],
  }],
  "TypeError: Function expected": [{
    says: "put braces round the arrow function's body",
    edits: [["names.push(name)", "{ $&; }"]],
    append: "console.log(names);",
    prints: ['[ "help" ]'],
    everywhere: true,
  }],
  "ReferenceError: Cannot access": [
    {
      says: "Move the definition up",
      edits: [[/(export const Account.*)([^]*)/, "$2$1"]],
      prints: ["close"],
    },
    {
      says: "two files that import each other",
      ...cycle("bank", "bank"),
      fails: "Cannot access 'announce' before initialization",
    },
    {
      says: "move the decorator to a third file",
      ...cycle("branch", "third"),
      prints: ["close"],
    },
    {
      says: "Hide the class behind a generic alias",
      example: at("emitted_cycle"),
      edits: [["!: Customer", "!: Deferred<Customer>"]],
      append: "type Deferred<T> = T;",
      everywhere: true,
    },
    {
      says: "write `customer!: Relation<Customer>`",
      source: `import "sql.js";
        import { DataSource, Entity, JoinColumn, OneToOne, PrimaryColumn,
          type Relation } from "typeorm";
        @Entity() class Order {
          @PrimaryColumn() id!: number;
          @OneToOne(() => Customer) @JoinColumn() customer!: Relation<Customer>;
        }
        @Entity() class Customer { @PrimaryColumn() id!: number; }
        const { manager } = await new DataSource({
          type: "sqljs", entities: [Order, Customer], synchronize: true,
        }).initialize();
        await manager.save(Customer, { id: 7 });
        await manager.save(Order, { id: 1, customer: { id: 7 } });
        const [order] = await manager.find(Order, { relations: { customer: true } });
        console.log(order.customer);`,
      decorators: "metadata",
      prints: ["Customer { id: 7 }"],
    },
  ],
  "TypeError: Reflect.getMetadata": [
    {
      says: 'Make `import "reflect-metadata"` the first line',
      edits: [["import type {} from", "import"]],
      prints: ["total Number"],
    },
    {
      says:
        "A class that is defined before that import loses its emitted types",
      edits: [[/ {2}console.log.*/, ""]],
      append: `await import("reflect-metadata");
        console.log(Reflect.getMetadata("design:type", new Order(), "total"));`,
      prints: ["undefined"],
    },
  ],
};
