// example: throws, mistake
function log(method: (amount: number) => void, _context: DecoratorContext) {
  return (amount: number) => {
    console.log("depositing", amount);
    method(amount);
  };
}

class Account {
  balance = 0;

  @log
  deposit(amount: number): void {
    this.balance += amount;
  }
}

new Account().deposit(50);
