// example: legacy, metadata
import {
  Controller,
  Get,
  Query,
  type Type,
  ValidationPipe,
} from "@nestjs/common";
import { IsIn } from "class-validator";
import { start } from "./start.ts";

// #region base
export function Searchable<Filter>(expectedType: Type<Filter>) {
  class Base {
    @Get()
    search(@Query(new ValidationPipe({ expectedType })) filter: Filter) {
      return filter;
    }
  }
  return Base;
}

export class TeaFilter {
  @IsIn(["black", "green"])
  kind!: string;
}

@Controller("teas")
class Teas extends Searchable(TeaFilter) {}

const teas = await start({ controllers: [Teas] });
await teas("/teas?kind=green");
await teas("/teas?kind=blue");
// #endregion
