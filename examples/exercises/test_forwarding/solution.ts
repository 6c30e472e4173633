type Decorator = <This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
) => typeof fn;

function expect(condition: boolean, message: string): void {
  if (!condition) throw new Error(message);
}

export function testForwarding(decorate: Decorator): void {
  const calls: { self: unknown; args: number[] }[] = [];
  const receipt = { id: 7 };
  const shop = {
    buy: decorate(function (this: unknown, ...args: number[]) {
      calls.push({ self: this, args });
      return receipt;
    }),
  };

  const result = shop.buy(4, 3, 2);
  expect(result === receipt, "The result is lost.");
  expect(calls.length === 1, "The original must run once.");
  expect(calls[0]?.self === shop, "`this` is lost.");
  expect(calls[0]?.args.join() === "4,3,2", "An argument is lost.");

  const error = new RangeError("Out of stock");
  const fail = decorate(() => {
    throw error;
  });
  let caught: unknown;
  try {
    fail();
  } catch (thrown) {
    caught = thrown;
  }
  expect(caught === error, "The error is lost.");
}
