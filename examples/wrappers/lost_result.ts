// example: throws, mistake
// deno-lint-ignore-file no-explicit-any
type AnyFunction = (...args: any[]) => any;

function log(fn: AnyFunction): AnyFunction {
  return (...args) => {
    console.log(`calling ${fn.name}(${args.join(", ")})`);
    fn(...args);
  };
}

function total(price: number, quantity: number): number {
  return price * quantity;
}

function charge(amount: number): void {
  if (!Number.isFinite(amount)) throw new TypeError(`Cannot charge ${amount}`);
  console.log(`charged ${amount}`);
}

const loggedTotal = log(total);
charge(loggedTotal(4, 3));
