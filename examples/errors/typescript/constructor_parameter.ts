// example: legacy, type-error, mistake
function inject(_target: object, _key: string | symbol, index: number) {
  console.log(index);
}

export class Checkout {
  constructor(@inject readonly prices: Map<string, number>) {}
}
