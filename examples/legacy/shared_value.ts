// example: legacy, differs, mistake
function trimmed(prototype: object, key: string): void {
  let value = "";
  Object.defineProperty(prototype, key, {
    get: () => value,
    set: (text: string) => value = text.trim(),
  });
}

class Customer {
  @trimmed
  declare name: string;
}

const [first, second] = [new Customer(), new Customer()];
first.name = " Ada ";
second.name = " Grace ";
console.log([first.name, second.name]);
