// example: legacy, metadata
import { Controller, Get, Param } from "@nestjs/common";
import { cache } from "../../recipes/cache.ts";
import { Only } from "./only.ts";
import { start } from "./start.ts";

@Controller()
class Reports {
  @cache({ ttl: 60_000, maxSize: 100 })
  @Get("payroll/:year")
  @Only("ada")
  payroll(@Param("year") year: string): string {
    console.log(`adding up ${year}`);
    return `salaries in ${year}`;
  }
}

const get = await start({ controllers: [Reports] });
await get("/payroll/2025", { user: "ada" });
await get("/payroll/2025", { user: "ada" });
await get("/payroll/2025", { user: "eve" });
