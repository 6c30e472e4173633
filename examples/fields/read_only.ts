function readOnly<This, Value>(
  _target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<This, Value> {
  return {
    set(): never {
      throw new TypeError(`${String(context.name)} is read-only.`);
    },
  };
}

class Account {
  readonly id = 7;

  @readOnly
  accessor role = "guest";
}

const account = new Account();

for (const body of ['{ "id": 1 }', '{ "role": "admin" }']) {
  try {
    Object.assign(account, JSON.parse(body));
  } catch (error) {
    console.log(`${error}`);
  }
}
console.log(account.id, account.role);
