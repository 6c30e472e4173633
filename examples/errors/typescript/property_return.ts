// example: legacy, type-error
const columns: string[] = [];
const column = (_prototype: object, key: string) => columns.push(key);

export class Order {
  @column
  total = 0;
}
