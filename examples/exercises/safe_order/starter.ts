type Withdraw = (this: Account, amount: number) => void;

/** Adds a fee of 2 to the amount. */
function withFee(method: Withdraw): Withdraw {
  return function (amount) {
    method.call(this, amount + 2);
  };
}

/** Refuses an amount that is more than the balance. */
function covered(method: Withdraw): Withdraw {
  return function (amount) {
    if (amount > this.balance) throw new RangeError("Not enough money");
    method.call(this, amount);
  };
}

/** Notes the amount, and then goes on. */
function noted(method: Withdraw): Withdraw {
  return function (amount) {
    this.requests.push(amount);
    method.call(this, amount);
  };
}

export class Account {
  balance = 100;
  requests: number[] = [];

  // Change only the order of these three lines.
  @covered
  @withFee
  @noted
  withdraw(amount: number): void {
    this.balance -= amount;
  }
}
