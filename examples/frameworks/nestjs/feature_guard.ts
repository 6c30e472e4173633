// example: legacy, metadata
import {
  type CanActivate,
  Controller,
  Get,
  Injectable,
  mixin,
  type Type,
  UseGuards,
} from "@nestjs/common";
import { start } from "./start.ts";
import { Config } from "./config.ts";

// #region mixin
export function FeatureGuard(feature: string): Type<CanActivate> {
  @Injectable()
  class Guard implements CanActivate {
    constructor(private readonly config: Config) {}

    canActivate(): boolean {
      return this.config.get(feature) === "on";
    }
  }
  return mixin(Guard);
}

@Controller()
class Features {
  @Get("search")
  @UseGuards(FeatureGuard("search"))
  search(): string {
    return "results";
  }

  @Get("chat")
  @UseGuards(FeatureGuard("chat"))
  chat(): string {
    return "messages";
  }
}

const features = await start({ controllers: [Features], providers: [Config] });
await features("/search");
await features("/chat");
// #endregion
