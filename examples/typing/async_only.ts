// example: type-error, mistake
function queued<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Promise<Result>,
  _context: ClassMethodDecoratorContext<This>,
): void {
  console.log(`${method.name} is queued`);
}

export class Orders {
  @queued
  async ship(_id: number): Promise<void> {}

  @queued
  count(): number {
    return 12;
  }
}
