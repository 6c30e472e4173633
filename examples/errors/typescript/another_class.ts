// example: type-error, mistake
// deno-lint-ignore-file no-explicit-any
type Constructor = new (...args: any[]) => object;

function stamped(Original: Constructor, _context: ClassDecoratorContext) {
  return class extends Original {
    createdAt = new Date();
  };
}

@stamped
export class Order {
  total = 0;
}
