// example: legacy, type-error
function announce(_method: unknown, context: ClassMethodDecoratorContext) {
  console.log(context.name);
}

export class Account {
  @announce
  close(): void {}
}
