// example: throws, mistake
import type { Decorator } from "./decorator_type.ts";

function limit(max: number): Decorator {
  let calls = 0;
  return (fn) =>
    function (...args) {
      if (++calls > max) throw new RangeError(`Too many calls to ${fn.name}`);
      return fn.apply(this, args);
    };
}

const twice = limit(2);

class Account {
  @twice
  sendCode(): void {
    console.log("code sent");
  }

  @twice
  resetPassword(): void {
    console.log("password reset");
  }
}

const account = new Account();
account.sendCode();
account.sendCode();
account.resetPassword();
