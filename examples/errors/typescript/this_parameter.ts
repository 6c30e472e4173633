// example: legacy, type-error, mistake
declare const checked: ParameterDecorator;

// #region mistake
export class Account {
  close(@checked this: Account): void {}
}
// #endregion
