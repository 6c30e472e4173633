function method(_: unknown, context: ClassMethodDecoratorContext): void {
  const name = String(context.name);
  console.log(`decorating ${name}`);
  context.addInitializer(() => console.log(`initializer of ${name}`));
}

function field(_: undefined, context: ClassFieldDecoratorContext) {
  const name = String(context.name);
  console.log(`decorating ${name}`);
  return (initial: string): string => {
    console.log(`initial value of ${name}`);
    return initial;
  };
}

class Printer {
  @field
  room = "office";

  @method
  static discover(): void {}

  @method
  print(): void {}

  constructor() {
    console.log("constructor's body");
  }
}

console.log("--- the class is defined");
new Printer();
