// example: legacy, differs, mistake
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

  @trimmed
  city = "";

  @trimmed
  street!: string;
}

const customer = new Customer();
customer.name = " Ada ";
customer.city = " London ";
customer.street = " Strand ";
console.log([customer.name, customer.city, customer.street]);
console.log("own properties:", Object.keys(customer));
