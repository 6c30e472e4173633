import { ProblemError } from "../../../engine/base/problem.ts";
import { type Example, loadExample } from "../../../engine/example/example.ts";
import { findImports } from "../../../engine/example/imports.ts";
import type { Root } from "../../../engine/files/root.ts";
import { RECIPES_FOLDER } from "../../../engine/snippets/recipes.ts";

/** The recipes' behaviour tests, with all that they need. */
export interface Suite {
  tests: Example[];
  /** npm packages by name, as package.json would list them. */
  dependencies: Record<string, string>;
}

/** Every `*_test.ts` among the recipes, bar those named `*_deno_test.ts`. */
export function loadSuite(root: Root): Suite {
  const tests = root.list(RECIPES_FOLDER)
    .filter((path) => /(?<!_deno)_test\.ts$/.test(path))
    .map((path) => loadExample(root, path));
  const files: Example["files"] = Object.assign(
    {},
    ...tests.map((test) => test.files),
  );
  const dependencies: Suite["dependencies"] = {};
  for (const [file, text] of Object.entries(files)) {
    for (const { specifier, isLexed } of findImports(text)) {
      if (!isLexed || /^(\.|node:)/.test(specifier)) continue;
      const [name] = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)!;
      dependencies[name] ??= pinnedPackage(root, name, file);
    }
  }
  return { tests, dependencies };
}

function pinnedPackage(root: Root, name: string, file: string): string {
  const target = importMap(root)[name];
  if (typeof target === "string" && target.startsWith("npm:")) return target;
  throw new ProblemError({
    file,
    message: `A behaviour test imports "${name}", which Node could not load.`,
    remedy:
      'Import a package by its bare name, and map that to "npm:NAME@VERSION" under "imports" in deno.json. Or name the test *_deno_test.ts, to keep it to Deno.',
  });
}

function importMap(root: Root): Record<string, unknown> {
  try {
    const { imports, scopes } = JSON.parse(root.text("deno.json"));
    return { ...imports, ...scopes?.["./"] };
  } catch {
    return {};
  }
}
