// example: legacy
function rounded(
  _target: object,
  _key: string,
  descriptor: TypedPropertyDescriptor<number>,
): void {
  const { set } = descriptor;
  if (!set) throw new TypeError("@rounded needs a setter");
  descriptor.set = function (value): void {
    set.call(this, Math.round(value));
  };
}

class Account {
  #balance = 0;

  @rounded
  get balance(): number {
    return this.#balance;
  }

  set balance(cents: number) {
    this.#balance = cents;
  }
}

const account = new Account();
account.balance = 499.6;
console.log(account.balance);
