// example: type-error, mistake
declare function column(value: undefined, context: unknown): void;

// #region mistake
export abstract class Row {
  @column
  declare id: number;

  @column
  abstract label: string;
}
// #endregion
