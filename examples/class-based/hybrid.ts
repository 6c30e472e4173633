// example: mistake
class Limit {
  calls = 0;

  constructor(private readonly max: number) {}

  decorate<Args extends unknown[], Result>(
    fn: (...args: Args) => Result,
  ): (...args: Args) => Result | undefined {
    // An arrow function, so that `this` is still the Limit.
    return (...args) => {
      if (this.calls >= this.max) return undefined;
      this.calls += 1;
      return fn(...args);
    };
  }
}

const twice = new Limit(2);
const addOne = twice.decorate((n: number) => n + 1);
const double = twice.decorate((n: number) => n * 2);

console.log("addOne:", addOne(1), addOne(2));
console.log("double:", double(5));
