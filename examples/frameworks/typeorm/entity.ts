// example: legacy, metadata, mistake
import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";
import { open } from "./open.ts";

@Entity()
class Product {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column()
  name!: string;

  @Column()
  kilos!: number;

  note = "not a column";
}

const database = await open(Product);
for (const column of await database.query("PRAGMA table_info(product)")) {
  console.log(column.name.padEnd(6), column.type);
}

const products = database.getRepository(Product);
await products.save(products.create({ name: "Tea", kilos: 2.5 }));
console.log(await products.findOneBy({ name: "Tea" }));
