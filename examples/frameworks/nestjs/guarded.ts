// example: legacy, metadata
import { Controller, Get } from "@nestjs/common";
import { Only, User } from "./only.ts";
import { start } from "./start.ts";

@Controller()
class Reports {
  @Get("payroll")
  @Only("ada")
  payroll(@User() user: string): string {
    return `salaries, for ${user}`;
  }
}

const get = await start({ controllers: [Reports] });
await get("/payroll", { user: "ada" });
await get("/payroll", { user: "eve" });
