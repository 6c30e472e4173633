// example: legacy, metadata, type-error
// deno-lint-ignore-file verbatim-module-syntax
// #region mistake
import { Clock } from "./clock.ts";

declare const injectable: ClassDecorator;

@injectable
export class Scheduler {
  constructor(readonly clock: Clock) {}
}
// #endregion
