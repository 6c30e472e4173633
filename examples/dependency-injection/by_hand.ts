interface Mailer {
  send(to: string, text: string): void;
}

// #region passed
class Checkout {
  constructor(private readonly mailer: Mailer) {}

  pay(customer: string, cents: number): number {
    const total = Math.round(cents * 1.2);
    this.mailer.send(customer, `You paid ${total} cents.`);
    return total;
  }
}

const checkout = new Checkout({ send() {} });
console.log("tax is added:", checkout.pay("ada@example.com", 500) === 600);
// #endregion
