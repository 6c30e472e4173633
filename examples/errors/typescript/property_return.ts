// example: legacy, type-error, mistake
const columns: string[] = [];
const column = (_prototype: object, key: string) => columns.push(key);

export class Order {
  @column
  total = 0;
}
