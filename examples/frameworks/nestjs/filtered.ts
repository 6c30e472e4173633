// example: legacy, metadata
import { Controller, Get, Headers } from "@nestjs/common";
import { APP_FILTER } from "@nestjs/core";
import { authorize } from "../../recipes/short/authorize.ts";
import { timeout } from "../../recipes/short/timeout.ts";
import { RecipeFilter } from "./recipe_filter.ts";
import { start } from "./start.ts";

@Controller()
class Reports {
  // A real app would take the user from a verified token, and not a header.
  @Get("payroll")
  @authorize((user: string) => user === "ada")
  payroll(@Headers("user") user: string): string {
    return `salaries, for ${user}`;
  }

  @Get("forecast")
  @timeout(10)
  forecast(): Promise<string> {
    return new Promise(() => {});
  }
}

const filter = { provide: APP_FILTER, useClass: RecipeFilter };

for (const providers of [[], [filter]]) {
  console.log(providers.length ? "with the filter:" : "without the filter:");
  const get = await start({ controllers: [Reports], providers });
  await get("/payroll", { user: "eve" });
  await get("/forecast");
}
