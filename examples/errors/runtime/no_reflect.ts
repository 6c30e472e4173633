// example: legacy, metadata, throws, mistake
// This loads the types alone, as a line in tsconfig.json might.
import type {} from "reflect-metadata";

function column(prototype: object, key: string): void {
  console.log(key, Reflect.getMetadata("design:type", prototype, key).name);
}

export class Order {
  @column
  total: number = 0;
}
