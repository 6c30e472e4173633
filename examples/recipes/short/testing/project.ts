// The table and the type tests, laid out beside one kind of short form.

import { readdirSync, readFileSync } from "node:fs";

export type Folder = "short" | "legacy";

function read(path: string): string {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

/** The short forms in a folder, by file name. */
export function formsIn(folder: Folder): Record<string, string> {
  return Object.fromEntries(
    readdirSync(new URL(`../../${folder}`, import.meta.url))
      .filter((name) => /(?<!_test)\.ts$/.test(name)).sort()
      .map((name) => [name, read(`../../${folder}/${name}`)]),
  );
}

/** Files by path. `main.ts` prints what `checkRules` does. */
export function tableProject(folder: Folder): Record<string, string> {
  return {
    ...formsIn(folder),
    ...Object.fromEntries(
      ["core.ts", "harness.ts", "types.ts"]
        .map((name) => [`testing/${name}`, read(name)]),
    ),
    "main.ts": `import "./testing/core.ts";
      import { checkRules } from "./testing/harness.ts";
      await checkRules();`,
  };
}
