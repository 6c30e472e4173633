// example: type-error, mistake
function atMost(limit: number) {
  return <This>(method: (this: This, cents: number) => string) =>
    function (this: This, cents: number): string {
      return cents > limit ? "refused" : method.call(this, cents);
    };
}

// #region mistake
export class Card {
  constructor(readonly limit: number) {}

  @atMost(this.limit)
  pay(cents: number): string {
    return `paid ${cents}`;
  }
}
// #endregion
