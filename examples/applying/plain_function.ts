function stack<Fn>(fn: Fn, ...decorators: NoInfer<(fn: Fn) => Fn>[]): Fn {
  return decorators.reduceRight((inner, decorate) => decorate(inner), fn);
}

function log<Args extends unknown[], Result>(fn: (...args: Args) => Result) {
  return (...args: Args): Result => {
    const result = fn(...args);
    console.log(`(${args.join(", ")}) gave ${result}`);
    return result;
  };
}

function rounded<Args extends unknown[]>(fn: (...args: Args) => number) {
  return (...args: Args): number => Math.round(fn(...args));
}

function halved<Args extends unknown[]>(fn: (...args: Args) => number) {
  return (...args: Args): number => fn(...args) / 2;
}

function addTax(net: number): number {
  return net * 1.25;
}

const nested = log(rounded(halved(addTax)));
const listed = stack(addTax, log, rounded, halved);

console.log("nested:", nested(10));
console.log("listed:", listed(10));
