// The recipes' test files as one module. Alone, each would take longer to load
// `node:test` than to run.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PROJECT } from "../support/inventory.ts";
import { RECIPE_TESTS } from "./paths.ts";

for (const file of RECIPE_TESTS) {
  await import(pathToFileURL(join(PROJECT, file)).href);
}
