import { context } from "@opentelemetry/api";
import { traced } from "./traced.ts";
import { exporter, printSpans } from "./tracing.ts";

const pause = () => new Promise((resolve) => setTimeout(resolve));

class Shop {
  @traced
  async checkOut(card: string): Promise<void> {
    await pause();
    await this.charge(card, this.total());
  }

  @traced
  total(): number {
    return 350;
  }

  @traced
  async charge(card: string, cents: number): Promise<void> {
    await pause();
    if (card === "expired") throw new Error(`Declined ${cents}`);
  }
}

const shop = new Shop();
await Promise.allSettled([shop.checkOut("valid"), shop.checkOut("expired")]);
printSpans();

console.log("\nwith no context manager:");
context.disable();
exporter.reset();
await shop.checkOut("valid");
printSpans();
