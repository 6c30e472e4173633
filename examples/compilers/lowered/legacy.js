// deno-lint-ignore-file
// What tsc makes of account.ts, without its helper functions.
// #region class
class Account {
  deposit(_amount) {}
}
__decorate(
  [
    log,
    __metadata("design:type", Function),
    __metadata("design:paramtypes", [Number]),
    __metadata("design:returntype", void 0),
  ],
  Account.prototype,
  "deposit",
  null,
);
// #endregion
