// example: legacy, type-error, mistake
function log(_target: object, _key: string, _member: PropertyDescriptor) {}

// #region mistake
export abstract class Report {
  @log
  abstract render(): string;
}
// #endregion
