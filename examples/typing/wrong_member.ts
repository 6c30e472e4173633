// example: legacy, type-error, mistake
const loose: PropertyDecorator = () => {};

function strict(_target: object, _key: string, _descriptor?: undefined) {}

export class Product {
  @loose
  @strict
  name = "";

  @loose
  @strict
  save(): void {}
}
