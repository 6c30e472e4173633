// example: type-error, mistake
declare function inject(name: string): ParameterDecorator;

// #region mistake
export class Checkout {
  constructor(@inject("prices") readonly prices: Map<string, number>) {}
}
// #endregion
