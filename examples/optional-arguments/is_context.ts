import type { Context } from "./types.ts";

export function isContext(value: unknown): value is Context {
  return typeof value === "object" && value !== null &&
    "kind" in value && "addInitializer" in value;
}
