// example: type-error, mistake
import { returns } from "./returns.ts";

export class Settings {
  @returns((text: string) => text.trim())
  host(): string {
    return " localhost ";
  }

  @returns((text: string) => Number(text))
  port(): string {
    return "8080";
  }
}
