// example: legacy, type-error, mistake
function queued<Method extends (id: number) => Promise<unknown>>(
  _target: object,
  _key: string,
  _descriptor: TypedPropertyDescriptor<Method>,
): void {}

export class Orders {
  @queued
  async ship(_id: number): Promise<void> {}

  @queued
  async cancel(_reference: string): Promise<void> {}
}
