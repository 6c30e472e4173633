import { posix } from "node:path";
import type { Root } from "../files/root.ts";

export const RECIPES_FOLDER = "examples/recipes";

/** The recipes of a book, sorted: not their helpers, and not their tests. */
export function recipeFiles(root: Root): string[] {
  return root.list(RECIPES_FOLDER).filter((path) =>
    posix.dirname(path) === RECIPES_FOLDER && path.endsWith(".ts") &&
    !/[_.](?:test|bench|d)\.ts$/.test(path)
  );
}
