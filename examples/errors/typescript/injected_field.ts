const services = { prices: new Map([["tea", 3]]) };

function inject<Name extends keyof typeof services>(name: Name) {
  return (_: undefined, _context: ClassFieldDecoratorContext) => () =>
    services[name];
}

class Checkout {
  @inject("prices")
  readonly prices!: Map<string, number>;
}

console.log(new Checkout().prices.get("tea"));
