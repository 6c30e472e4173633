// example: legacy, metadata
import { Controller, Get, Injectable, Param } from "@nestjs/common";
import { start } from "./start.ts";

@Injectable()
class Prices {
  of(item: string): number {
    return item.length * 100;
  }
}

@Controller("prices")
class PricesController {
  constructor(private readonly prices: Prices) {}

  @Get(":item")
  find(@Param("item") item: string): object {
    return { item, cents: this.prices.of(item) };
  }
}

const get = await start({
  controllers: [PricesController],
  providers: [Prices],
});
await get("/prices/tea");

const { find } = PricesController.prototype;
console.log("on the class:", Reflect.getMetadata("path", PricesController));
console.log("on the function:", Reflect.getMetadata("path", find));
