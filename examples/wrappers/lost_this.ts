// example: throws, mistake
function log<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    console.log(`calling ${fn.name}(${args.join(", ")})`);
    return fn(...args);
  };
}

// #region use
const account = {
  balance: 100,
  deposit(amount: number): number {
    return this.balance += amount;
  },
};

console.log(account.deposit(20));

account.deposit = log(account.deposit);
console.log(account.deposit(30));
// #endregion
