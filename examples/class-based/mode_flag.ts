// example: throws, mistake
type Job = (input: unknown) => unknown;

class Limit {
  calls = 0;
  private fn?: Job;

  constructor(private readonly max: number) {}

  run(input: unknown): unknown {
    if (this.fn === undefined) {
      this.fn = input as Job;
      return this;
    }
    return ++this.calls > this.max ? undefined : this.fn(input);
  }
}

function addOne(n: unknown): number {
  if (typeof n !== "number") throw new TypeError(`addOne got a ${typeof n}`);
  return n + 1;
}

const twice = new Limit(2);

twice.run(addOne);
console.log("addOne:", twice.run(1));

// Meant to decorate a second function.
twice.run((n: number) => n * 2);
