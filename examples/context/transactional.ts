import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";
import type { Transactions } from "./transactions.ts";

interface HasTransactions {
  transactions: Transactions;
}

export function transactional(
  _target: HasTransactions,
  _key: string | symbol,
  descriptor: { value?: (...args: never[]) => Promise<unknown> },
): void {
  const method = descriptor.value!;
  descriptor.value = function (this: HasTransactions, ...args) {
    return this.transactions.run(() => method.apply(this, args));
  };
  keepIdentity(descriptor.value, method);
}
