// example: legacy, metadata, mistake
import { Controller, Get } from "@nestjs/common";
import { Only } from "./only.ts";
import { start } from "./start.ts";

function Wrap(_target: object, _key: string, descriptor: PropertyDescriptor) {
  const method = descriptor.value;
  descriptor.value = function (this: unknown, ...args: unknown[]): unknown {
    return method.apply(this, args);
  };
}

@Controller()
class Reports {
  @Wrap
  @Get("sales")
  sales(): string {
    return "sales";
  }

  @Get("payroll")
  @Wrap
  @Only("ada")
  payroll(): string {
    return "salaries";
  }
}

const get = await start({ controllers: [Reports] });
await get("/sales");
await get("/payroll", { user: "eve" });
