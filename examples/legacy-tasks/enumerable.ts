// example: legacy
import { onSet } from "./on_set.ts";

// deno-lint-ignore no-explicit-any
function listed(_target: object, key: string, below?: PropertyDescriptor): any {
  const set = below?.set;
  if (!set) throw new TypeError(`@listed on ${key} needs a setter below it.`);
  return {
    ...below,
    // This setter runs once for each instance, at the first assignment.
    set(this: object, value: unknown) {
      Object.defineProperty(this, key, { ...below, enumerable: true });
      set.call(this, value);
    },
  };
}

const trimmed = onSet((text: string) => text.trim());

class Customer {
  @listed
  @trimmed
  declare email: string;

  @trimmed
  declare token: string;

  constructor(email: string, token: string) {
    this.email = email;
    this.token = token;
  }
}

const ada = new Customer(" ada@example.com ", " t0ps3cret ");
console.log(JSON.stringify(ada), [ada.token]);

ada.email = " ada@example.org ";
console.log({ ...ada });
