// example: legacy, type-error, mistake
function announce(_method: unknown, context: ClassMethodDecoratorContext) {
  console.log(context.name);
}

export class Account {
  @announce
  close(): void {}
}
