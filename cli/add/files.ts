// The files that `add` writes for the chosen recipes.

import { join, posix } from "node:path";
import { type Example, loadExample } from "../../engine/example/example.ts";
import type { Root } from "../../engine/files/root.ts";
import { isShortForm } from "../../engine/snippets/recipes.ts";
import { publishedCopy } from "../../engine/snippets/standalone.ts";
import type { Recipe } from "./catalog.ts";
import { stateOf } from "./copy.ts";
import { type Ending, withEnding } from "./project.ts";

interface Destination {
  folder: string;
  ending: Ending;
}

/** Paths in the reader's folder with their texts. The recipe's own file is first. */
type Files = [path: string, text: string][];

/**
 * One short form is copied as published, in one file. Several share `helpers/`, so
 * that a reviewer reads each helper once. A short form that is already there in
 * the other layout keeps that layout.
 */
export async function filesToCopy(
  root: Root,
  recipes: Recipe[],
  destination: Destination,
): Promise<Map<string, string>> {
  const isAlone = recipes.filter(({ path }) => isShortForm(path)).length === 1;
  const files: Files = [];
  for (const recipe of recipes) {
    const example = loadExample(root, recipe.path);
    const sources = sourceFiles(example, destination);
    const [[path, source]] = sources;
    const state = stateOf(path, source);
    // Inlining downloads and loads TypeScript, so it is done only where it matters.
    const mayBePublished = isShortForm(recipe.path) &&
      (state === "different" || state === "absent" && isAlone);
    const published = mayBePublished && await publishedCopy(root, example);
    if (published && (isAlone || stateOf(path, published) === "same")) {
      files.push([path, published]);
    } else files.push(...sources);
  }
  return new Map(files);
}

/** A recipe and its helpers, laid out as in the book. */
function sourceFiles(example: Example, { folder, ending }: Destination): Files {
  return Object.entries(example.files).map(([file, text]) => [
    join(folder, posix.relative(posix.dirname(example.path), file)),
    withEnding(text, ending),
  ]);
}
