// example: legacy, type-error, mistake
declare const logged: MethodDecorator;

// #region mistake
export class Thermostat {
  #target = 20;

  @logged
  get target(): number {
    return this.#target;
  }

  @logged
  set target(degrees: number) {
    this.#target = degrees;
  }
}
// #endregion
