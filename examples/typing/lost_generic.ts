// example: type-error, mistake
function envelope<Fn extends (...args: never[]) => unknown>(fn: Fn) {
  return (...args: Parameters<Fn>) => ({
    data: fn(...args) as ReturnType<Fn>,
  });
}

function first<Item>(items: Item[]): Item {
  return items[0];
}

const firstInEnvelope = envelope(first);
console.log(firstInEnvelope(["tea", "jam"]).data.toUpperCase());
