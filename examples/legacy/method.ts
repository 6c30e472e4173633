// example: legacy
function log(_target: object, key: string, descriptor: PropertyDescriptor) {
  const method = descriptor.value;
  descriptor.value = function (this: unknown, ...args: unknown[]): unknown {
    console.log(key, args);
    return method.apply(this, args);
  };
}

class Account {
  balance = 0;

  @log
  deposit(cents: number): number {
    return this.balance += cents;
  }
}

console.log("balance:", new Account().deposit(500));
