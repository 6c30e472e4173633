declare function log(...args: unknown[]): void;

// #region class
class Account {
  @log
  deposit(_amount: number): void {}
}
// #endregion

new Account().deposit(50);
