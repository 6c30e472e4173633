// example: legacy, metadata, mistake
import { Controller, Get, Injectable } from "@nestjs/common";
import { Only, User } from "./only.ts";
import { start } from "./start.ts";

@Injectable()
class Ledger {
  @Only("ada")
  salaries(@User() user?: string): string {
    return `salaries, for ${user}`;
  }
}

@Controller()
class Reports {
  constructor(private readonly ledger: Ledger) {}

  @Get("payroll")
  payroll(): string {
    return this.ledger.salaries();
  }
}

const get = await start({ controllers: [Reports], providers: [Ledger] });
await get("/payroll", { user: "eve" });
