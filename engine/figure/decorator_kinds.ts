export type DecoratorKind = "standard" | "legacy";

/** How readers can tell which kind their project has. */
export const KIND_NOTES: Record<DecoratorKind, string> = {
  standard: "TypeScript's default, with experimentalDecorators off.",
  legacy: "With experimentalDecorators on, as in NestJS and Angular.",
};
