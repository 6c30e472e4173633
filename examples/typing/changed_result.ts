// example: legacy, mistake
function envelope<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
) {
  return function (this: This, ...args: Args): { data: Result } {
    return { data: fn.apply(this, args) };
  };
}

function enveloped(_target: object, _key: string, member: PropertyDescriptor) {
  member.value = envelope(member.value);
}

class Stock {
  @enveloped
  decorated(): number {
    return 12;
  }

  byHand = envelope(() => 12);
}

const stock = new Stock();
console.log("typed as a number:", stock.decorated() + 1);
console.log("typed as it is:   ", stock.byHand().data + 1);
