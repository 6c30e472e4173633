import "reflect-metadata";
import driver from "sql.js";
import { DataSource } from "typeorm";

/** A new SQLite database in memory, with a table for each entity. */
export function open(...entities: (new () => object)[]): Promise<DataSource> {
  return new DataSource({ type: "sqljs", driver, entities, synchronize: true })
    .initialize();
}
