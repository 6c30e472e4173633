// example: legacy, metadata
import { Injectable } from "@nestjs/common";

@Injectable()
export class Config {
  values: Record<string, string> = { currency: "EUR", search: "on" };

  get(name: string): string | undefined {
    return this.values[name];
  }
}
