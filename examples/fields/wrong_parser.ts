// example: type-error
import { setting } from "./setting.ts";

export class Config {
  @setting("PORT", String)
  port = 8080;
}
