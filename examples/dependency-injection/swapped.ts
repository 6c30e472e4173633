// example: test
import { deepStrictEqual } from "node:assert";
import { test } from "node:test";
import { Container } from "./container.ts";
import { injectable } from "./injectable.ts";
import { Checkout, Mailer } from "./shop.ts";

@injectable()
class Outbox implements Mailer {
  readonly sent: string[] = [];

  send(to: string): void {
    this.sent.push(to);
  }
}

test("the customer gets one receipt", () => {
  const container = new Container().use(Mailer, Outbox);
  container.get(Checkout).pay("ada@example.com", 600);
  deepStrictEqual(container.get(Outbox).sent, ["ada@example.com"]);
});
