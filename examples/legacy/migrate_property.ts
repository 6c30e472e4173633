function trimmed<This>(
  target: ClassAccessorDecoratorTarget<This, string>,
  _context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<This, string> {
  return {
    init: (text) => text.trim(),
    set(text): void {
      target.set.call(this, text.trim());
    },
  };
}

class Customer {
  @trimmed
  accessor name = " Guest ";

  toJSON(): object {
    return { ...this, name: this.name };
  }
}

const [guest, ada] = [new Customer(), new Customer()];
ada.name = " Ada ";
console.log(JSON.stringify([guest, ada]));
