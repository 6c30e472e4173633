// example: throws, mistake
import type { Decorator } from "./decorator_type.ts";

function limit(max: number): Decorator {
  return (fn) => {
    let calls = 0;
    return function (...args) {
      if (++calls > max) throw new RangeError(`Too many calls to ${fn.name}`);
      return fn.apply(this, args);
    };
  };
}

class Account {
  constructor(readonly user: string) {}

  @limit(2)
  sendCode(): void {
    console.log(`code sent to ${this.user}`);
  }
}

const ada = new Account("Ada");
const ben = new Account("Ben");

ada.sendCode();
ada.sendCode();
ben.sendCode();
