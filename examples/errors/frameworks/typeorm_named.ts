// example: legacy
import "sql.js";
import { Column, DataSource, Entity, PrimaryColumn } from "typeorm";

// #region entity
@Entity()
class Order {
  @PrimaryColumn("integer")
  id!: number;

  @Column("text", { nullable: true })
  coupon!: string | null;
}
// #endregion

const database = await new DataSource({
  type: "sqljs",
  entities: [Order],
  synchronize: true,
}).initialize();
await database.manager.save(Order, { id: 1, coupon: "TEA10" });
console.log(await database.manager.find(Order));
