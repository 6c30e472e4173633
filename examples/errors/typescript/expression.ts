// example: type-error, mistake
declare const tracer: { span(method: unknown, context: unknown): void };

// #region mistake
export class Shop {
  @tracer?.span
  checkout(): void {}
}
// #endregion
