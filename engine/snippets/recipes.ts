import { posix } from "node:path";
import type { Root } from "../files/root.ts";

export const RECIPES_FOLDER = "examples/recipes";

export const SHORT_FORMS_FOLDER: string = `${RECIPES_FOLDER}/short`;

/** A book may give a short form a twin for `experimentalDecorators` here. */
export const LEGACY_TWINS_FOLDER: string = `${RECIPES_FOLDER}/legacy`;

/** The line between a short form's decorator and its inlined helpers. */
export const HELPERS_DIVIDER: string = divider("Helpers");

/** A comment that starts a section of a single-file copy. */
export function divider(name: string): string {
  return `// --- ${name} `.padEnd(80, "-").trimEnd();
}

/** The recipes of a book, sorted: not their helpers, and not their tests. */
export function recipeFiles(root: Root): string[] {
  return root.list(RECIPES_FOLDER).filter(isRecipe);
}

/** The recipes and their short forms: all that is published in snippets/. */
export function snippetFiles(root: Root): string[] {
  return root.list(RECIPES_FOLDER).filter((path) =>
    isRecipe(path) || isShortForm(path) || isSourceIn(LEGACY_TWINS_FOLDER, path)
  );
}

export function isRecipe(path: string): boolean {
  return isSourceIn(RECIPES_FOLDER, path);
}

export function isShortForm(path: string): boolean {
  return isSourceIn(SHORT_FORMS_FOLDER, path);
}

function isSourceIn(folder: string, path: string): boolean {
  return posix.dirname(path) === folder && path.endsWith(".ts") &&
    !/[_.](?:test|bench|d)\.ts$/.test(path);
}
