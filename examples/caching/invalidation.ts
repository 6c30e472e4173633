// example: legacy
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

const stores = new WeakMap<object, Map<string, unknown>>();

function cached(_target: object, key: string, member: PropertyDescriptor) {
  const method = member.value;
  function wrapper(this: object, id: string): unknown {
    const store = stores.get(this) ?? new Map();
    stores.set(this, store);
    const entry = `${key}:${id}`;
    if (!store.has(entry)) store.set(entry, method.call(this, id));
    return store.get(entry);
  }
  member.value = keepIdentity(wrapper, method);
}

function evicts(cachedMethod: string) {
  return (_target: object, _key: string, member: PropertyDescriptor) => {
    const method = member.value;
    function wrapper(this: object, id: string, ...rest: unknown[]) {
      const result = method.call(this, id, ...rest);
      stores.get(this)?.delete(`${cachedMethod}:${id}`);
      return result;
    }
    member.value = keepIdentity(wrapper, method);
  };
}

class Prices {
  table = new Map([["tea", 250]]);

  @cached
  find(item: string): number | undefined {
    console.log(`looking up ${item}`);
    return this.table.get(item);
  }

  @evicts("find")
  update(item: string, cents: number): void {
    this.table.set(item, cents);
  }
}

const prices = new Prices();
console.log(prices.find("tea"), prices.find("tea"));
prices.update("tea", 275);
console.log(prices.find("tea"));
