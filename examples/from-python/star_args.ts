// example: throws, mistake
function log<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  _context: ClassMethodDecoratorContext,
): typeof fn {
  return (...args) => {
    console.log(args.length, "passed in");
    return fn(...args);
  };
}

class Account {
  balance = 100;

  @log
  preview(amount: number): number {
    return this.balance + amount;
  }
}

console.log(new Account().preview(50));
