import { setting } from "./setting.ts";

class Config {
  @setting("HOST", String)
  host = "localhost";

  @setting("PORT", Number)
  port = 8080;

  // Boolean would not do: Boolean("false") is true.
  @setting("DEBUG", (text) => text === "true")
  debug = true;
}

console.log({ ...new Config() });
