// example: type-error, mistake
// deno-fmt-ignore-file
// #region mistake
export class Cart {
  accessor coupon?: string = undefined;
}
// #endregion
