// example: type-error, mistake
import { totalOrdering } from "./ordering.ts";

@totalOrdering
class Version {
  constructor(readonly major: number, readonly minor: number) {}

  compareTo(other: Version): number {
    return this.major - other.major || this.minor - other.minor;
  }
}

console.log(new Version(2, 9).lt(new Version(2, 10)));
