// example: type-error, mistake
// deno-fmt-ignore-file
declare function entity(table: string): (target: unknown) => void;

// #region mistake
@entity("orders");
export class Order {}
// #endregion
