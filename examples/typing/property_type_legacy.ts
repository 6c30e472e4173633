// example: legacy, type-error, mistake
function searchable<Key extends string>(
  _target: Record<Key, string>,
  _key: Key,
): void {}

export class Product {
  @searchable
  name = "";

  @searchable
  cents = 0;
}
