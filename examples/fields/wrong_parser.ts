// example: type-error, mistake
import { setting } from "./setting.ts";

export class Config {
  @setting("PORT", String)
  port = 8080;
}
