// example: legacy, metadata, mistake
import { BeforeInsert, Column, Entity, PrimaryGeneratedColumn } from "typeorm";
import { open } from "./open.ts";

// #region insert
@Entity()
class Customer {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column()
  email!: string;

  @BeforeInsert()
  normalize(): void {
    this.email = this.email.toLowerCase();
  }
}

const customers = (await open(Customer)).getRepository(Customer);
await customers.save(customers.create({ email: "ADA@example.com" }));
await customers.save({ email: "GRACE@example.com" });

console.log((await customers.find()).map(({ email }) => email));
// #endregion
