// example: legacy, metadata
import { Controller, Get, Inject } from "@nestjs/common";
import { start } from "./start.ts";
import { Config } from "./config.ts";

// #region value
const CONFIG = Symbol("Config");

export function Value(name: string): PropertyDecorator {
  return (prototype, key) => {
    Inject(Config)(prototype, CONFIG);
    Object.defineProperty(prototype, key, {
      get(this: { [CONFIG]: Config }) {
        return this[CONFIG].get(name);
      },
    });
  };
}

@Controller()
class Prices {
  @Value("currency")
  declare readonly currency: string;

  @Get("price")
  price(): string {
    return `3.50 ${this.currency}`;
  }
}

const prices = await start({ controllers: [Prices], providers: [Config] });
await prices("/price");
// #endregion
