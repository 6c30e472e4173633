// example: legacy, differs
function trimmed(prototype: object, key: string): void {
  const values = new WeakMap<object, string>();
  Object.defineProperty(prototype, key, {
    get() {
      return values.get(this);
    },
    set(text: string) {
      values.set(this, text.trim());
    },
  });
}

class Customer {
  @trimmed
  declare name: string;

  constructor() {
    this.name = " Guest ";
  }

  toJSON(): object {
    return { ...this, name: this.name };
  }
}

const [guest, ada] = [new Customer(), new Customer()];
ada.name = " Ada ";
console.log(JSON.stringify([guest, ada]));
