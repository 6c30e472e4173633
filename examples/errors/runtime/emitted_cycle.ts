// example: legacy, metadata, throws, mistake
function relation(_prototype: object, _key: string): void {}

export class Order {
  @relation
  customer!: Customer;
}

export class Customer {
  @relation
  lastOrder!: Order;
}
