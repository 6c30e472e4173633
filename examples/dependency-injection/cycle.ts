// example: mistake
import { Container } from "./container.ts";
import { injectable } from "./injectable.ts";
import { Checkout, Mailer } from "./shop.ts";

@injectable(Mailer)
class Alerts {
  constructor(readonly mailer: Mailer) {}
}

@injectable(Alerts)
class WatchedMailer extends Mailer {
  constructor(readonly alerts: Alerts) {
    super();
  }
}

try {
  new Container().use(Mailer, WatchedMailer).get(Checkout);
} catch (error) {
  console.log(String(error));
}
