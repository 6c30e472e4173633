// example: type-error, mistake
declare function column(value: undefined, context: unknown): void;

// #region mistake
export class Order {
  @column
  id: number;
}
// #endregion
