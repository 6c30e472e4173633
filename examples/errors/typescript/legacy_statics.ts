// example: legacy, type-error
declare const service: ClassDecorator;

// #region mistake
@service
export class Mailer {
  static label = this.name;
}
// #endregion
