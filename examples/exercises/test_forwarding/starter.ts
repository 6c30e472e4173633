type Decorator = <This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
) => typeof fn;

export function testForwarding(decorate: Decorator): void {
  // A start. Which broken wrappers would still get past it?
  const double = decorate((price: number) => price * 2);
  if (double(4) !== 8) throw new Error("The result is wrong.");
}
