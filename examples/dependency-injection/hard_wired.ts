// example: mistake
class Mailer {
  send(to: string, text: string): void {
    console.log(`REAL MAIL to ${to}: ${text}`);
  }
}

class Checkout {
  #mailer = new Mailer();

  pay(customer: string, cents: number): number {
    const total = Math.round(cents * 1.2);
    this.#mailer.send(customer, `You paid ${total} cents.`);
    return total;
  }
}

console.log(
  "tax is added:",
  new Checkout().pay("ada@example.com", 500) === 600,
);
