// The table and the type tests, laid out beside the short forms.

import { readdirSync, readFileSync } from "node:fs";
import { COMMON_TYPES } from "./common_types.ts";

function read(path: string): string {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

function filesIn(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(new URL(`../${folder}`, import.meta.url))
      .filter((name) => /(?<!_test)\.ts$/.test(name)).sort()
      .map((name) => [folder + name, read(`../${folder}${name}`)]),
  );
}

/** The short forms as the repository has them, by file name. */
export const FORM_SOURCES: Record<string, string> = filesIn("");

/**
 * Files by path. `main.ts` prints the outcome of every rule. Each
 * `testing/*types.ts` is for the type checker alone.
 */
export function tableProject(
  forms: Record<string, string> = { ...FORM_SOURCES, ...filesIn("helpers/") },
): Record<string, string> {
  const testing = filesIn("testing/");
  delete testing["testing/project.ts"];
  return {
    ...forms,
    ...testing,
    "testing/common_types.ts": COMMON_TYPES,
    "main.ts": `import "./testing/rules.ts";
      import { checkRules } from "./testing/harness.ts";
      await checkRules();`,
  };
}
