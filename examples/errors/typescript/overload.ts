// example: type-error, mistake
declare function log(method: unknown, context: unknown): void;

// #region mistake
export class Till {
  @log
  add(cents: number): void;
  add(price: string): void;
  add(_amount: number | string): void {}
}
// #endregion
