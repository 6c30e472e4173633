// The entries of docs/errors.md.

import { Root } from "../../engine/files/root.ts";
import { PROJECT } from "./inventory.ts";
import { sectionsOf } from "./sections.ts";

export const ERRORS = Object.values(
  sectionsOf(new Root(PROJECT), "docs/errors.md"),
).filter(({ level }) => level === 3);

/** A heading names the library if its message does not. */
const LIBRARY = /^(?:NestJS|Angular|TypeORM|class-validator|Lit|MobX): /;

/** The examples that an entry runs. */
export function examplesOf({ text }): string[] {
  return [...text.matchAll(/^\[!(?:example|predict).*\]\(\.\.\/(.*?)[#)]/gm)]
    .map(([, path]) => path);
}

/** Whether a line of `output` has the heading's message, with … for any name. */
export function isPrintedIn({ heading }, output: string): boolean {
  const parts = heading.replace(LIBRARY, "").split(/…|(?<=^TS\d+):/).map((
    part,
  ) => part.trim());
  return new RegExp(parts.map(RegExp.escape).join(".*")).test(output);
}
