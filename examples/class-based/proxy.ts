class CallCounter {
  count = 0;

  apply(fn: CallableFunction, thisArg: unknown, args: unknown[]): unknown {
    this.count += 1;
    return Reflect.apply(fn, thisArg, args);
  }
}

const account = {
  balance: 100,
  deposit(amount: number): number {
    return this.balance += amount;
  },
};

const counter = new CallCounter();
account.deposit = new Proxy<typeof account.deposit>(account.deposit, counter);

console.log("balance:", account.deposit(20));
console.log("balance:", account.deposit(30));
console.log("calls:", counter.count);
console.log("name:", account.deposit.name);
