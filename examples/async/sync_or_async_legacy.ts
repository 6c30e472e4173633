// example: legacy
import { reportErrors } from "./report_errors.ts";

function reported(_target: object, key: string, member: PropertyDescriptor) {
  member.value = reportErrors(member.value, key);
}

class Prices {
  @reported
  cached(): number {
    return 250;
  }

  @reported
  async fetch(): Promise<number> {
    await Promise.resolve();
    return 275;
  }
}

const prices = new Prices();
console.log("still a number:", prices.cached() + 1);
console.log("still a promise:", await prices.fetch().then((n) => n + 1));
