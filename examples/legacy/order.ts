// example: legacy
function step(label: string) {
  return (..._args: unknown[]): void => console.log(label);
}

// #region order
@step("class")
export class Account {
  constructor(@step("constructor's parameter") _owner: string) {}

  @step("method, top")
  @step("method, bottom")
  pay(@step("parameter 0") _to: string, @step("parameter 1") _cents: number) {}

  @step("property")
  balance = 0;
}
// #endregion
