// example: legacy
function show(label: string) {
  return (target: object, key?: string, third?: object | number): void => {
    const owner = typeof target === "function" ? "class" : "prototype";
    const last = typeof third === "object" ? "descriptor" : third;
    console.log(`${label}:`.padEnd(15), [owner, key, last]);
  };
}

@show("class")
export class Account {
  @show("property")
  balance = 0;

  @show("accessor")
  get overdrawn(): boolean {
    return this.balance < 0;
  }

  @show("method")
  deposit(@show("parameter") _cents: number): void {}

  @show("static method")
  static open(): void {}
}
