// example: legacy, type-error, mistake
function column(_target: object, _key: string): void {}

export class Product {
  @column
  name: string;

  constructor(name: string, @column readonly cents: number) {
    this.name = name;
  }
}
