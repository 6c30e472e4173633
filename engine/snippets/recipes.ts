import { posix } from "node:path";
import type { Root } from "../files/root.ts";

export const RECIPES_FOLDER = "examples/recipes";

export const DECORATOR_KINDS = ["standard", "legacy"] as const;

export type DecoratorKind = typeof DECORATOR_KINDS[number];

/** Where each kind's short forms are, in the recipes' folder. */
export const FORM_FOLDERS: Record<DecoratorKind, string> = {
  standard: "short",
  legacy: "legacy",
};

/** How readers can tell which kind their project has. */
export const KIND_NOTES: Record<DecoratorKind, string> = {
  standard: "TypeScript's default, with experimentalDecorators off.",
  legacy: "With experimentalDecorators on, as in NestJS and Angular.",
};

/** The recipes of a book, sorted: not their helpers, and not their tests. */
export function recipeFiles(root: Root): string[] {
  return root.list(RECIPES_FOLDER).filter(isRecipe);
}

/** The recipes and their short forms: all that is published in snippets/. */
export function snippetFiles(root: Root): string[] {
  return root.list(RECIPES_FOLDER).filter((path) =>
    isRecipe(path) ||
    Object.values(FORM_FOLDERS)
      .some((folder) => isSourceIn(`${RECIPES_FOLDER}/${folder}`, path))
  );
}

export function isRecipe(path: string): boolean {
  return isSourceIn(RECIPES_FOLDER, path);
}

function isSourceIn(folder: string, path: string): boolean {
  return posix.dirname(path) === folder && path.endsWith(".ts") &&
    !/[_.](?:test|bench|d)\.ts$/.test(path);
}
