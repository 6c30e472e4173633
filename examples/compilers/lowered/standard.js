// deno-lint-ignore-file
// What tsc makes of account.ts, without its helper functions.
// #region class
let Account = (() => {
  let _instanceExtraInitializers = [];
  let _deposit_decorators;
  return class Account {
    static {
      const _metadata = typeof Symbol === "function" && Symbol.metadata
        ? Object.create(null)
        : void 0;
      _deposit_decorators = [log];
      __esDecorate(
        this,
        null,
        _deposit_decorators,
        {
          kind: "method",
          name: "deposit",
          static: false,
          private: false,
          access: { has: (obj) => "deposit" in obj, get: (obj) => obj.deposit },
          metadata: _metadata,
        },
        null,
        _instanceExtraInitializers,
      );
      if (_metadata) {
        Object.defineProperty(this, Symbol.metadata, {
          enumerable: true,
          configurable: true,
          writable: true,
          value: _metadata,
        });
      }
    }
    deposit(_amount) {}
    constructor() {
      __runInitializers(this, _instanceExtraInitializers);
    }
  };
})();
// #endregion
