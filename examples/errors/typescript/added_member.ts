// example: type-error, mistake
function stamped<Class extends new () => object>(
  target: Class,
  _context: ClassDecoratorContext,
) {
  return Object.assign(target, { definedAt: new Date() });
}

@stamped
class Order {}

console.log(Order.definedAt);
