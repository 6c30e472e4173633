// The advice of legacy-tasks.md.

import type { Trials } from "./trial.ts";

/** The class's table, as TypeORM names it. */
const TABLE = `import "sql.js";
  import { DataSource, Entity, PrimaryColumn } from "typeorm";
  @Entity() @extended class Receipt { @PrimaryColumn("integer") id!: number; }
  const database = new DataSource({ type: "sqljs", entities: [Receipt] });
  await database.initialize();
  console.log(JSON.stringify(database.getMetadata(Receipt).tableName));`;

/** Stacks `@trimmed` on a copy of itself that changes the case instead. */
const ADD_LOWER_CASE = [
  [/function trimmed([^]*?\n}\n)/, "function lowerCase$1$&"],
  ["trim()", "toLowerCase()"],
  ["@trimmed", "@trimmed @lowerCase"],
];

export const LEGACY_TASKS: Trials = {
  "Tasks with legacy decorators": [
    {
      says: "the second call throws `Cannot redefine property`",
      example: "legacy/migrate_property_legacy.ts",
      edits: ADD_LOWER_CASE,
      fails: "Cannot redefine property",
    },
    {
      says: "the second setter replaces the first",
      example: "legacy/migrate_property_legacy.ts",
      edits: [["get() {", "configurable: true, $&"], ...ADD_LOWER_CASE],
      prints: ['[{"name":"Guest"},{"name":"Ada"}]'],
    },
  ],
  "Keeping a decorated property in JSON": [{
    says: "copies the finished getter and setter to the instance",
    edits: [[
      /@listed$/m,
      "@listed @onSet((text: string) => text.toLowerCase())",
    ]],
    append: `class Member extends Customer {}
      const ben = new Member(" Ben@example.com ", "");
      ben.email = " BEN@example.org ";
      console.log(JSON.stringify([ada, ben]));`,
    prints: ['[{"email":"ada@example.org"},{"email":"ben@example.org"}]'],
    everywhere: true,
  }],
  "Decorating a static property": [
    {
      says: "assigning `CreditNote.last` would change `Invoice.last`",
      edits: [["this === Class", "this"]],
      prints: ["Invoice: 101 CreditNote: 101"],
    },
    {
      says: "so it has to check `this`",
      append: `class Quote extends Invoice {}
        CreditNote.last = 500;
        Invoice.last = 200;
        console.log("values:", Invoice.last, CreditNote.last, Quote.last);`,
      prints: ["CreditNote.last: 101 becomes 500", "values: 200 500 200"],
    },
  ],
  "Validating or changing an argument": [{
    says: "such as its NestJS guards",
    append: `import { UseGuards } from "@nestjs/common";
      class Orders {
        @prepared @UseGuards({ canActivate: () => false })
        add(@trimmed _item: string) {}
      }
      const { add } = Orders.prototype;
      console.log(add.name, Reflect.getMetadata("__guards__", add).length);
      import "reflect-metadata";`,
    prints: ["add 1"],
  }],
  "Replacing a class": [{
    says: "as TypeORM does its tables",
    append: TABLE,
    prints: ['""'],
  }],
};
