// example: type-error, mistake
function searchable<This, Value extends string>(
  _value: undefined,
  _context: ClassFieldDecoratorContext<This, Value>,
): void {}

export class Product {
  @searchable
  name = "";

  @searchable
  cents = 0;
}
