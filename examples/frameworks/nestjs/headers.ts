// example: legacy, metadata
import {
  Controller,
  createParamDecorator,
  Get,
  ValidationPipe,
} from "@nestjs/common";
import { IsIn } from "class-validator";
import { start } from "./start.ts";

// #region headers
export const AllHeaders = createParamDecorator(
  (_data, context) => context.switchToHttp().getRequest().headers,
);

export class Locale {
  @IsIn(["en", "fr"])
  "x-language"!: string;
}

const validated = new ValidationPipe({ validateCustomDecorators: true });

@Controller()
class Greetings {
  @Get("hello")
  hello(@AllHeaders(validated) headers: Locale): string {
    return headers["x-language"] === "fr" ? "bonjour" : "hello";
  }
}

const greetings = await start({ controllers: [Greetings] });
await greetings("/hello", { "x-language": "fr" });
await greetings("/hello", { "x-language": "xx" });
// #endregion
