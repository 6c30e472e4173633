// example: type-error, mistake
function log<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    fn(...args);
  };
}

const total = log((price: number, quantity: number) => price * quantity);

total(4, "three");
