import { totalOrdering } from "../../recipes/short/total_ordering.ts";

@totalOrdering
class Version {
  // `@` cannot add to a class's type, so declare what you will call.
  declare lt: (other: Version) => boolean;
  declare ge: (other: Version) => boolean;

  constructor(readonly major: number, readonly minor: number) {}

  compareTo(other: Version): number {
    return this.major - other.major || this.minor - other.minor;
  }
}

const [installed, needed] = [new Version(5, 9), new Version(5, 10)];
console.log(installed.lt(needed), installed.ge(needed));
