// Finds a recipe by its file's name, or by the name of one of its exports.

import { posix } from "node:path";
import { ProblemError, Problems } from "../../engine/base/problem.ts";
import { nearest } from "../../engine/base/suggest.ts";
import type { Root } from "../../engine/files/root.ts";
import {
  isShortForm,
  recipeFiles,
  snippetFiles,
} from "../../engine/snippets/recipes.ts";
import { looseName } from "../loose_name.ts";

export interface Recipe {
  /** `limit_calls` */
  name: string;
  path: string;
  /** The functions and classes that it declares and exports. */
  declares: string[];
  /** The names in `declares`, then its re-exports. */
  exports: string[];
}

// A constant in capitals is there for the other recipes, not for the reader.
const DECLARED =
  /^export (?:const|class|(?:async )?function\*?) (?![A-Z_]+\b)(\w+)/gm;
const PASSED_ON = /^export \{([^}]*)\}/gm;

/** The full recipes, and the short forms that have no full recipe. */
export function readRecipes(root: Root): Recipe[] {
  const full = describe(root, recipeFiles(root));
  const shortOnly = readShortForms(root)
    .filter(({ name }) => matching(full, name).length === 0);
  return [...full, ...shortOnly].sort((a, b) => a.name < b.name ? -1 : 1);
}

export function readShortForms(root: Root): Recipe[] {
  return describe(root, snippetFiles(root).filter(isShortForm));
}

function describe(root: Root, paths: string[]): Recipe[] {
  return paths.map((path) => {
    const text = root.text(path);
    const declares = [
      ...new Set(text.matchAll(DECLARED).map(([, name]) => name)),
    ];
    const passedOn = [...text.matchAll(PASSED_ON)]
      .flatMap(([, list]) => list.split(",").map((item) => item.trim()))
      .filter((item) => item !== "" && !item.startsWith("type "))
      .map((item) => item.split(" ").at(-1)!);
    const name = posix.basename(path, ".ts");
    return { name, path, declares, exports: [...declares, ...passedOn] };
  });
}

/** The recipes that the names stand for: file names in any spelling, or exports. */
export function chooseRecipes(
  recipes: Recipe[],
  names: string[],
  noun = "recipe",
): Recipe[] {
  const known = `The ${noun}s are: ${
    recipes.map(({ name }) => name).join(", ")
  }.`;
  if (names.length === 0) {
    throw new ProblemError({
      message: `Name a ${noun} to copy.`,
      remedy: known,
    });
  }
  const matches = names.map((name) => matching(recipes, name));
  const chosen = new Set(matches.filter(({ length }) => length === 1).flat());
  const problems = new Problems();
  matches.forEach((found, index) => {
    const typed = names[index];
    if (found.length === 0) {
      const near = nearest(
        typed,
        recipes.flatMap((r) => [r.name, ...r.exports]),
      );
      problems.add({
        message: `There is no ${noun} "${typed}".`,
        remedy: near ? `Did you mean "${near}"? ${known}` : known,
      });
    } else if (!found.some((recipe) => chosen.has(recipe))) {
      problems.add({
        message: `Several ${noun}s export "${typed}".`,
        remedy: `Name one of: ${found.map(({ name }) => name).join(", ")}.`,
      });
    }
  });
  problems.throwIfAny();
  return [...chosen];
}

function matching(recipes: Recipe[], typed: string): Recipe[] {
  const wanted = looseName(typed.replace(/^@/, ""));
  const by = (namesOf: (recipe: Recipe) => string[]): Recipe[] =>
    recipes.filter((recipe) => namesOf(recipe).map(looseName).includes(wanted));
  return [
    by(({ name }) => [name]),
    by(({ declares }) => declares),
    by(({ exports }) => exports),
  ].find(({ length }) => length > 0) ?? [];
}
