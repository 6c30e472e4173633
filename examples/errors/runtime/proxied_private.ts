// example: throws, mistake
function watched<Class extends new () => object>(
  target: Class,
  _context: ClassDecoratorContext,
): Class {
  return new Proxy(target, { construct: () => new Proxy(new target(), {}) });
}

@watched
class Account {
  #balance = 0;

  get balance(): number {
    return this.#balance;
  }
}

console.log(new Account().balance);
