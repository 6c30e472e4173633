// example: legacy
// deno-lint-ignore no-explicit-any
function frozen<Class extends new (...args: any[]) => object>(Base: Class) {
  return class extends Base {
    // deno-lint-ignore no-explicit-any
    constructor(...args: any[]) {
      super(...args);
      Object.freeze(this);
    }
  };
}

@frozen
class Price {
  constructor(readonly cents: number) {}
}

console.log("a new price is frozen:", Object.isFrozen(new Price(500)));
console.log("the class's name:", JSON.stringify(Price.name));
