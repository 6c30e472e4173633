// example: legacy, metadata, throws, mistake
import "sql.js";
import { DataSource, Entity, PrimaryColumn } from "typeorm";

@Entity()
class Order {
  @PrimaryColumn()
  id!: number;
}

const database = new DataSource({ type: "sqljs", entities: [] });
await database.initialize();
await database.manager.find(Order);
