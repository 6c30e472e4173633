export type Price = (net: number) => number;

export function closure(fn: Price): Price {
  let calls = 0;
  return (net) => {
    calls++;
    return fn(net);
  };
}

export class Counted {
  calls = 0;
  constructor(readonly fn: Price) {}

  run(net: number): number {
    this.calls++;
    return this.fn(net);
  }
}

export function bound(fn: Price): Price {
  const counted = new Counted(fn);
  return counted.run.bind(counted);
}

export function proxy(fn: Price): Price {
  let calls = 0;
  return new Proxy(fn, {
    apply(target, _thisArg, [net]): number {
      calls++;
      return target(net);
    },
  });
}

export const addFee: Price = (net) => net + 3;
