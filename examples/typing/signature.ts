// example: type-error, mistake
function queued<Method extends (id: number) => Promise<unknown>>(
  _method: Method,
  _context: ClassMethodDecoratorContext,
): void {}

export class Orders {
  @queued
  async ship(_id: number): Promise<void> {}

  @queued
  async cancel(_reference: string): Promise<void> {}
}
