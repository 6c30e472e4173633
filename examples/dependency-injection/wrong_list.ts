// example: type-error, mistake
import { injectable } from "./injectable.ts";
import { Mailer, Orders } from "./shop.ts";

// #region mistake
@injectable(Orders)
export class Refunds {
  constructor(readonly orders: Orders, readonly mailer: Mailer) {}
}
// #endregion
