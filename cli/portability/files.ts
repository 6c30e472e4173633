// Sorts a book's files into those to compare and those that cannot be.

import { ProblemError, type Problems } from "../../engine/base/problem.ts";
import {
  type Example,
  languageOf,
  loadExamples,
} from "../../engine/example/example.ts";
import type { Root } from "../../engine/files/root.ts";
import { readChapters } from "../../engine/markdown/chapters.ts";
import { embeddedFiles } from "../../engine/markdown/targets.ts";
import { isRecipe, isShortForm } from "../../engine/snippets/recipes.ts";

/** Why agreement is not claimed for a file, as the report words it. */
export const REASONS = {
  typeError: "type-error: it fails the type check, and is never run",
  benchmark: "benchmark: it prints measurements",
  sourceOnly: "source only: a page shows it, and nothing runs it",
  denoApi: "Deno APIs: compared, but it runs on Deno alone",
} as const;

export type Reason = keyof typeof REASONS;

export interface ComparedFiles {
  examples: Example[];
  /** The full recipes and the short forms. */
  recipes: Example[];
  /** Files that are not run at all. */
  skipped: { path: string; reason: Reason }[];
}

const TEST_CODE = /[_.](?:test|bench|d)\.ts$|\/testing\//;
const DENO_API = /^(?!\s*(?:\/\/|\/?\*)).*\bDeno\.[a-zA-Z]/m;

export function findComparedFiles(
  root: Root,
  problems: Problems,
): ComparedFiles {
  const embeds = embeddedFiles(root, readChapters(root, problems), problems);
  const named = (kind: string): Set<string> =>
    new Set(embeds.filter((e) => e.embed.kind === kind).map((e) => e.path));
  const run = new Set(embeds.flatMap(({ run }) => run));
  const [shown, inExercises] = [named("source"), named("exercise")];
  const loose = root.list("examples").filter((path) =>
    languageOf(path) === "ts" && !TEST_CODE.test(path)
  );
  const paths = [...run, ...shown, ...loose]
    .filter((path) => ["ts", "js"].includes(languageOf(path)));
  const all = [...loadExamples(root, paths)]
    .sort(([a], [b]) => a < b ? -1 : 1)
    .flatMap(([, example]) =>
      example instanceof ProblemError
        ? problems.absorb(example) ?? []
        : [example]
    );
  const imported = new Set(
    all.flatMap(({ files }) => Object.keys(files).slice(1)),
  );

  const files: ComparedFiles = { examples: [], recipes: [], skipped: [] };
  for (const example of all) {
    const { path, language, words } = example;
    if (language !== "ts" && !words.includes("differs")) continue;
    const isPasted = isRecipe(path) || isShortForm(path);
    if (isPasted) files.recipes.push(example);
    // A helper is compiled and run with each example that imports it.
    const isPart = isPasted || imported.has(path) || inExercises.has(path);
    if (isPart && !run.has(path)) continue;
    const reason = shown.has(path) && !run.has(path)
      ? "sourceOnly"
      : reasonInHeader(example);
    if (!reason) files.examples.push(example);
    else if (!words.includes("differs")) {
      files.skipped.push({ path, reason });
    } else {
      problems.add({
        file: path,
        line: 1,
        message: `The header says "differs", but no run can show that (${
          REASONS[reason]
        }).`,
        remedy: 'Remove "differs" from the header.',
      });
    }
  }
  return files;
}

export function usesDenoApi({ files }: Example): boolean {
  return Object.values(files).some((text) => DENO_API.test(text));
}

function reasonInHeader({ words }: Example): Reason | undefined {
  if (words.includes("type-error")) return "typeError";
  return words.includes("benchmark") ? "benchmark" : undefined;
}
