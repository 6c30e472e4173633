// TypeORM on SQLite: each piece of advice, and then a second save.

import "reflect-metadata";
import { deepEqual, equal, notEqual, ok, rejects } from "node:assert/strict";
import driver from "sql.js";
import * as typeorm from "typeorm";
import {
  BeforeInsert,
  BeforeUpdate,
  Column,
  DataSource,
  Entity,
  In,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
} from "typeorm";
import { hash, matches } from "../../../../examples/frameworks/typeorm/hash.ts";
import { Item } from "../../../../examples/frameworks/typeorm/computed.ts";
import { open } from "../../../../examples/frameworks/typeorm/open.ts";
import {
  Basket,
  Line,
} from "../../../../examples/frameworks/typeorm/relations.ts";
import { UrlColumn } from "../../../../examples/frameworks/typeorm/url_column.ts";
import { retry } from "../../../../examples/recipes/retry.ts";

class Row {
  @PrimaryColumn()
  id: number = 1;
}

const tableOf = async (Class) => (await open(Class)).getRepository(Class);
const first = (table) => table.findOneByOrFail({ id: 1 });

Deno.test("a named column type keeps fractions and null, with no emitted type", async () => {
  const constructed = [];
  @Entity()
  class Product extends Row {
    constructor(...args) {
      super();
      constructed.push(args);
    }
  }
  // Called by hand, as under esbuild, a decorator finds no emitted type.
  Column("real")(Product.prototype, "kilos");
  Column("text", { nullable: true })(Product.prototype, "note");

  const products = await tableOf(Product);
  for (
    const values of [{ kilos: 2.5, note: "a" }, { kilos: 0.5, note: null }]
  ) {
    await products.save({ id: 1, ...values });
    constructed.length = 0;
    deepEqual({ ...await first(products) }, { id: 1, ...values });
    deepEqual(constructed, [[]]);
  }
});

Deno.test("`synchronize` drops a column with its data", async () => {
  @Entity("product")
  class Before extends Row {
    @Column()
    name: string;
  }
  @Entity("product")
  class After extends Row {}

  const before = await open(Before);
  await before.manager.insert(Before, { id: 1, name: "Tea" });
  const after = await new DataSource({
    ...{ type: "sqljs", driver, entities: [After], synchronize: true },
    database: before.sqljsManager.exportDatabase(),
  }).initialize();
  deepEqual(await after.query("SELECT * FROM product"), [{ id: 1 }]);
});

Deno.test("a URL column survives a second save, a change and a search", async () => {
  @Entity()
  class Supplier extends Row {
    @Column()
    name: string;

    @UrlColumn()
    site: URL;
  }
  const site = new URL("https://tea.example/prices");
  const suppliers = await tableOf(Supplier);
  await suppliers.save(suppliers.create({ name: "Tea", site }));
  const loaded = await first(suppliers);
  loaded.name = "Leaves";
  await suppliers.save(loaded);
  equal((await first(suppliers)).site.href, site.href);
  equal(await suppliers.countBy({ site }), 1);
  equal(await suppliers.countBy({ site: In([site]) }), 1);
  equal(await suppliers.countBy({ site: new URL("https://a.example") }), 0);

  loaded.site.pathname = "/stock";
  await suppliers.save(loaded);
  equal((await first(suppliers)).site.pathname, "/stock");
  await rejects(suppliers.save({ id: 2, name: "None" }), /NOT NULL/);
});

Deno.test("listeners run for instances, and `update` with a plain object skips them", async () => {
  @Entity()
  class Customer extends Row {
    @Column()
    onInsert: string = "A";

    @Column()
    onBoth: string = "A";

    @Column({
      transformer: { to: (text) => text?.toLowerCase(), from: (text) => text },
    })
    transformed: string = "A";

    @BeforeInsert()
    inserting() {
      this.onInsert = this.onInsert.toLowerCase();
    }

    @BeforeInsert()
    @BeforeUpdate()
    saving() {
      this.onBoth = this.onBoth.toLowerCase();
    }
  }
  const customers = await tableOf(Customer);
  const all = (text) => ({ onInsert: text, onBoth: text, transformed: text });
  const stored = async () => Object.values(await first(customers)).slice(1);

  await customers.save(new Customer());
  deepEqual(await stored(), ["a", "a", "a"]);
  await customers.save(Object.assign(await first(customers), all("B")));
  deepEqual(await stored(), ["B", "b", "b"]);
  await customers.save({ id: 1, ...all("C") });
  deepEqual(await stored(), ["C", "C", "c"]);
  await customers.update(1, all("D"));
  deepEqual(await stored(), ["D", "D", "d"]);
});

Deno.test("@BeforeUpdate hashes a hash, and an explicit hash can change", async () => {
  @Entity()
  class User extends Row {
    @Column()
    name: string = "Ada";

    @Column()
    password: string = "old";

    @Column({ select: false })
    passwordHash: string;

    @BeforeInsert()
    @BeforeUpdate()
    hashPassword() {
      this.password = hash(this.password);
    }
  }
  const users = await tableOf(User);
  const storedHash = async () =>
    (await users.findOneOrFail({
      where: { id: 1 },
      select: { id: true, passwordHash: true },
    })).passwordHash;
  await rejects(
    users.save({ id: 1, name: "Ada", password: "old" }),
    /NOT NULL/,
  );
  await users.save(users.create({ passwordHash: hash("old") }));
  const before = await storedHash();

  const user = await first(users);
  equal(user.passwordHash, undefined);
  user.name = "Ada Lovelace";
  await users.save(user);
  equal(matches("old", (await first(users)).password), false);
  equal(await storedHash(), before);

  user.passwordHash = hash("new");
  await users.save(user);
  notEqual(await storedHash(), before);
  ok(matches("new", await storedHash()));
});

Deno.test("a line is added by itself, or to the loaded list", async () => {
  const { manager } = await open(Line, Basket);
  const { id } = await manager.save(Basket, { lines: [{ item: "tea" }] });
  await manager.save(Line, { item: "milk", basket: { id } });
  await manager.save(await manager.findOneBy(Basket, { id }));

  const [basket] = await manager.find(Basket, { relations: { lines: true } });
  basket.lines.push(manager.create(Line, { item: "sugar" }));
  await manager.save(basket);
  equal(await manager.countBy(Line, { basket: { id } }), 3);
});

Deno.test("a relation needs `cascade` to save new rows, and no initial array", async () => {
  @Entity()
  class Book extends Row {
    @ManyToOne(() => Shelf, (shelf) => shelf.books)
    shelf;
  }
  const initial = { books: undefined };
  @Entity()
  class Shelf extends Row {
    @OneToMany(() => Book, (book) => book.shelf)
    books = initial.books;
  }
  const { manager } = await open(Book, Shelf);
  await manager.save(Shelf, { id: 1, books: [{}] });
  equal(await manager.count(Book), 0);

  initial.books = [];
  await rejects(open(Book, Shelf), /Array initializations are not allowed/);
});

Deno.test("`save` takes a duplicate key for an update", async () => {
  @Entity()
  class Voucher extends Row {
    @Column()
    owner: string;
  }
  const vouchers = await tableOf(Voucher);
  await vouchers.save({ id: 1, owner: "ada" });
  await vouchers.save({ id: 1, owner: "eve" });
  equal((await first(vouchers)).owner, "eve");
});

Deno.test("a retry around a transaction leaves one attempt's rows", async () => {
  @Entity()
  class Voucher extends Row {}
  const database = await open(Voucher);
  let id = 0;
  class Vouchers {
    @retry({ attempts: 3, delay: 0 })
    issue() {
      return database.transaction(async (manager) => {
        await manager.getRepository(Voucher).insert({ id: ++id });
        if (id < 3) throw new Error("Try again.");
      });
    }
  }
  await new Vouchers().issue();
  deepEqual(await database.query("SELECT id FROM voucher"), [{ id: 3 }]);
});

Deno.test("TypeORM has no decorator for transactions", () => {
  equal(typeorm.Transaction ?? typeorm.Transactional, undefined);
});

Deno.test("on sql.js, a query outside the manager joins the transaction", async () => {
  @Entity()
  class Voucher extends Row {}
  const database = await open(Voucher);
  await rejects(
    database.transaction(async () => {
      await database.getRepository(Voucher).insert({ id: 1 });
      throw new Error("Roll back.");
    }),
    /Roll back/,
  );
  equal(await database.manager.count(Voucher), 0);
});

Deno.test("`@AfterLoad` runs for a partial row, and adds no column", async () => {
  const items = (await open(Item)).getRepository(Item);
  await items.save({ cents: 350 });
  equal((await items.find({ select: { id: true } }))[0].price, "€NaN");
  await rejects(items.findBy({ price: "€3.50" }), /"price" was not found/);
});
