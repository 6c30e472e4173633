// example: legacy, type-error, mistake
function log<This>(
  method: (this: This, cents: number) => void,
  context: ClassMethodDecoratorContext<This>,
) {
  return function (this: This, cents: number): void {
    console.log(String(context.name), cents);
    method.call(this, cents);
  };
}

export class Account {
  @log
  deposit(_cents: number): void {}
}
