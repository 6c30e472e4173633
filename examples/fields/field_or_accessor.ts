function unchanged(_target: unknown, _context: DecoratorContext): void {}

class WithField {
  @unchanged
  stock = 5;
}

class WithAccessor {
  @unchanged
  accessor stock = 5;
}

const trials: Record<string, (product: { stock: number }) => unknown> = {
  "Object.keys": (product) => Object.keys(product),
  "spread": (product) => ({ ...product }),
  "structuredClone": (product) => structuredClone(product),
  "write when frozen": (product) => {
    Object.freeze(product);
    return product.stock = 9;
  },
  "read via a Proxy": (product) => new Proxy(product, {}).stock,
};

function outcome(trial: () => unknown): string {
  try {
    return JSON.stringify(trial());
  } catch (error) {
    return (error as Error).name;
  }
}

console.log("".padEnd(18), "field".padEnd(12), "accessor");
for (const [name, trial] of Object.entries(trials)) {
  const field = outcome(() => trial(new WithField()));
  const accessor = outcome(() => trial(new WithAccessor()));
  console.log(name.padEnd(18), field.padEnd(12), accessor);
}
