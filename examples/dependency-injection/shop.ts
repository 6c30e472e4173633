import { injectable } from "./injectable.ts";

@injectable()
export class Orders {
  readonly totals: number[] = [];
}

@injectable()
export class Mailer {
  send(to: string, text: string): void {
    console.log(`REAL MAIL to ${to}: ${text}`);
  }
}

@injectable(Orders, Mailer)
export class Checkout {
  constructor(private orders: Orders, private mailer: Mailer) {}

  pay(customer: string, cents: number): void {
    this.orders.totals.push(cents);
    this.mailer.send(customer, `You paid ${cents} cents.`);
  }
}
