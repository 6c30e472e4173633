// example: legacy, type-error
declare const checked: ParameterDecorator;

// #region mistake
export class Account {
  close(@checked this: Account): void {}
}
// #endregion
