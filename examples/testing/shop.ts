import { cache } from "../recipes/cache.ts";

export const supplier = {
  priceOf: (item: string): number => item.length * 5,
};

export class Shop {
  @cache
  price(item: string): number {
    return supplier.priceOf(item) * 2;
  }
}
