// example: legacy, metadata
import "reflect-metadata";

export class Customer {}

interface Address {
  city: string;
}

function show(prototype: object, key: string): void {
  const type = Reflect.getMetadata("design:type", prototype, key);
  console.log(key.padEnd(10), type.name);
}

function signature(prototype: object, key: string): void {
  const read = (name: string) => Reflect.getMetadata(name, prototype, key);
  const takes = read("design:paramtypes").map((type: () => void) => type.name);
  console.log(key.padEnd(10), takes, read("design:returntype").name);
}

// deno-fmt-ignore
export class Order {
  @show total!: number;
  @show customer!: Customer;
  @show items!: string[];
  @show address!: Address;
  @show coupon?: string;
  @show note!: string | null;

  @signature
  refund(_cents: number, _to: Customer): Promise<boolean> {
    return Promise.resolve(true);
  }
}
