import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { FixtureBook, type Outcome, runDeno } from "../support/book.ts";

const RECIPES = new URL("../../examples/recipes/", import.meta.url);

/**
 * Runs `main` in a fresh project, with `gc()` available. It may import the
 * recipes from `recipes/`, and from `copy/` as it would after a second paste.
 */
export async function runProject(
  main: string,
  config: { compilerOptions?: object; imports?: object } = {},
): Promise<Outcome> {
  // Left where they are, the recipes come from Deno's cache of compiled files.
  const imports = { ...config.imports, "./recipes/": RECIPES.href };
  using project = new FixtureBook({
    "deno.json": JSON.stringify({ ...config, imports }),
    "main.ts": main,
  });
  if (main.includes("./copy/")) {
    cpSync(fileURLToPath(RECIPES), `${project.root}/copy`, {
      recursive: true,
      filter: (path) => !/(_test\.ts|short|legacy|testing)$/.test(path),
    });
  }
  return await runDeno(["run", "-q", "--v8-flags=--expose-gc", "main.ts"], {
    cwd: project.root,
    // Far beyond any real run: this only ends a process that a timer holds.
    signal: AbortSignal.timeout(120_000),
  });
}
