function logEveryMethod({ prototype }: { prototype: object }): void {
  const members = Object.getOwnPropertyDescriptors(prototype);
  for (const [name, { value: method }] of Object.entries(members)) {
    if (name === "constructor" || typeof method !== "function") continue;
    Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]) {
      console.log(`calling ${name}`);
      return method.apply(this, args);
    });
  }
}

class Store {
  connect(): void {}
}

@logEveryMethod
class Orders extends Store {
  place(): void {
    this.save();
  }
  save(): void {}
  cancel = (): void => {};
  static migrate(): void {}
}

const orders = new Orders();
orders.place();
orders.connect();
orders.cancel();
Orders.migrate();
