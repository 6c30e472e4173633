// example: legacy
import { once } from "./once.ts";
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

// deno-lint-ignore no-explicit-any
type Fn = (...args: any[]) => any;

export function wrapWith(wrap: (fn: Fn) => Fn) {
  return (_target: object, _key: string, descriptor: PropertyDescriptor) => {
    const method = descriptor.value;
    const wrappers = new WeakMap<object, Fn>();
    function wrapper(this: object, ...args: unknown[]): unknown {
      if (!wrappers.has(this)) wrappers.set(this, wrap(method.bind(this)));
      return wrappers.get(this)!(...args);
    }
    descriptor.value = keepIdentity(wrapper, method);
  };
}

class Database {
  constructor(readonly host: string) {}

  @wrapWith(once)
  connect(): string {
    console.log(`connecting to ${this.host}`);
    return this.host;
  }
}

const [orders, stock] = [new Database("orders"), new Database("stock")];
console.log([orders.connect(), orders.connect(), stock.connect()]);
