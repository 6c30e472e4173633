import { ProblemError } from "../base/problem.ts";
import jsTokens from "../deps/js_tokens.ts";
import type { Example } from "../example/example.ts";
import { isScript } from "../example/imports.ts";

export type DecoratorKind = "standard" | "legacy";

/** Each kind's name, and how readers can tell which kind their project has. */
export const DECORATOR_KINDS = {
  standard: {
    label: "Standard",
    note: "TypeScript's default, with experimentalDecorators off.",
  },
  legacy: {
    label: "Legacy",
    note: "With experimentalDecorators on, as in NestJS and Angular.",
  },
  both: {
    label: "Standard and Legacy",
    note: "Works with experimentalDecorators on or off.",
  },
} as const;

/** The kind that the header chooses, unless the file has no decorator at all. */
export function kindOf(
  { path, words, files }: Example,
): DecoratorKind | undefined {
  if (words.includes("legacy")) return "legacy";
  if (!isScript(path)) return undefined;
  // An `@` in a comment or a string is part of a longer token.
  const tokens = jsTokens(files[path], { jsx: path.endsWith("x") });
  return [...tokens].some(({ value }) => value === "@")
    ? "standard"
    : undefined;
}

/** Refuses a file whose header would contradict the tab that shows it. */
export function requireKind(
  { path, words }: Example,
  kind: DecoratorKind,
): void {
  if (words.includes("legacy") === (kind === "legacy")) return;
  throw new ProblemError({
    file: path,
    line: 1,
    message: `!kinds shows this file as ${kind}, but its header disagrees.`,
    remedy: kind === "legacy"
      ? 'Add the header word "legacy".'
      : "Link to the standard file, a.ts, and name the legacy one a_legacy.ts.",
  });
}
