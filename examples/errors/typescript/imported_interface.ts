// example: legacy, metadata, type-error, mistake
// deno-lint-ignore-file verbatim-module-syntax
// #region mistake
import { ServerOptions } from "node:http";

declare const injectable: ClassDecorator;

@injectable
export class Gateway {
  constructor(readonly options: ServerOptions) {}
}
// #endregion
