// example: test
import assert from "node:assert/strict";
import { test } from "node:test";
import { limitCalls } from "../recipes/limit_calls.ts";

function defineWallet() {
  return class {
    constructor(public balance: number) {}

    @limitCalls({ max: 1 })
    pay(price: number, quantity: number): number {
      if (price * quantity > this.balance) throw new RangeError("No funds");
      return this.balance -= price * quantity;
    }
  };
}

test("forwards this, the arguments and the result", () => {
  const Wallet = defineWallet();
  assert.equal(new Wallet(50).pay(4, 3), 38);
});

test("forwards an error", () => {
  const Wallet = defineWallet();
  assert.throws(() => new Wallet(5).pay(4, 3), /No funds/);
});

test("limits each instance by itself", () => {
  const Wallet = defineWallet();
  const [ada, ben] = [new Wallet(50), new Wallet(50)];
  ada.pay(1, 1);
  assert.equal(ben.pay(1, 1), 49);
  assert.throws(() => ada.pay(1, 1));
});
