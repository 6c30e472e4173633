// example: legacy, metadata, throws, mistake
import "sql.js";
import { Column, DataSource, Entity, PrimaryColumn } from "typeorm";

@Entity()
class Order {
  @PrimaryColumn()
  id!: number;

  @Column({ nullable: true })
  coupon!: string | null;
}

await new DataSource({ type: "sqljs", entities: [Order] }).initialize();
