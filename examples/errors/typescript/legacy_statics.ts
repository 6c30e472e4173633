// example: legacy, type-error, mistake
declare const service: ClassDecorator;

// #region mistake
@service
export class Mailer {
  static label = this.name;
}
// #endregion
