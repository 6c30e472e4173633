// example: type-error, mistake
// deno-fmt-ignore-file
// #region mistake
export class Cart {
  accessor total(): number {
    return 0;
  }
}
// #endregion
