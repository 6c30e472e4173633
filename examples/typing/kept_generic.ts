function envelope<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => { data: Result } {
  return (...args) => ({ data: fn(...args) });
}

function first<Item>(items: Item[]): Item {
  return items[0];
}

const firstInEnvelope = envelope(first);
console.log(firstInEnvelope(["tea", "jam"]).data.toUpperCase());
console.log(firstInEnvelope([2.5, 4]).data.toFixed(2));
