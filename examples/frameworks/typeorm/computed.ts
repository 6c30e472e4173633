// example: legacy, metadata
import { AfterLoad, Column, Entity, PrimaryGeneratedColumn } from "typeorm";
import { open } from "./open.ts";

// #region computed
abstract class Row {
  @PrimaryGeneratedColumn()
  id!: number;
}

@Entity()
export class Item extends Row {
  @Column()
  cents!: number;

  price?: string;

  @AfterLoad()
  format(): void {
    this.price = `€${(this.cents / 100).toFixed(2)}`;
  }
}

const items = (await open(Item)).getRepository(Item);
await items.save({ cents: 350 });
console.log(await items.findOneBy({ cents: 350 }));
// #endregion
