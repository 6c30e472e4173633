// example: legacy, differs
const order: string[] = [];

function note(_target: object, key: string): void {
  order.push(key);
}

export class Account {
  @note
  static open(): void {}

  @note
  pay(): void {}
}

console.log(order.join(", "));
