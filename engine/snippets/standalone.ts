import { posix } from "node:path";
import type { Example } from "../example/example.ts";
import { importsOf } from "../example/imports.ts";
import { shownText } from "../example/regions.ts";
import { resolveLink, type Root } from "../files/root.ts";
import type { BuildContext } from "../work/context.ts";
import { recipeHeading, requirements, withHeading } from "./heading.ts";
import { NotInlinable } from "./not_inlinable.ts";
import { isRecipe } from "./recipes.ts";

/** Imported once: many imports at a time of one module take gigabytes. */
let inliner: Promise<typeof import("./inline.ts")> | undefined;

/** `publishedCopy` through a build's cache. */
export function cachedStandalone(
  { root, cache, schedule }: BuildContext,
  example: Example,
): Promise<string> {
  if (Object.keys(example.files).length === 1) {
    return publishedCopy(root, example);
  }
  const code = cache.remember(
    ["standalone", example],
    () => schedule.track(standalone(example)),
  );
  return publishedCopy(root, example, code);
}

/** An example as a reader takes it: its `standalone` code under its heading. */
export async function publishedCopy(
  root: Root,
  example: Example,
  code: Promise<string> = standalone(example),
): Promise<string> {
  const text = await code;
  const heading = [
    ...isRecipe(example.path) ? recipeHeading(root, example) : [],
    ...requirements(example),
  ];
  return withHeading(text, heading, example.language);
}

/**
 * An example as one file that runs when pasted, with the helpers it imports
 * inlined. Where that cannot be done, a comment says what else the file needs.
 */
export async function standalone(whole: Example): Promise<string> {
  const example = { ...whole, files: relativelyImported(whole) };
  const { path, files, language, resolved = {} } = example;
  const alone = `${shownText(files[path], path)}\n`;
  if (Object.keys(files).length === 1) return alone;
  if (language !== "ts") {
    return withNeeds(alone, example, "only TypeScript is inlined");
  }
  const needsProject = Object.keys(files).some((file) =>
    Object.keys(resolved[file] ?? {})
      .some((specifier) => file !== path || specifier.startsWith("."))
  );
  if (needsProject) {
    return withNeeds(alone, example, "its imports need the project's settings");
  }
  // A computed address, or every `add` would download TypeScript.
  inliner ??= import(import.meta.resolve("./inline.ts"));
  const { inline } = await inliner;
  try {
    return inline(example);
  } catch (error) {
    if (!(error instanceof NotInlinable)) throw error;
    return withNeeds(alone, example, error.message);
  }
}

/** A library that is imported by its name stays an import in the copy. */
export function relativelyImported(example: Example): Example["files"] {
  const { path, files, resolved, compilerOptions } = example;
  if (!resolved && !compilerOptions) return files;
  const reached = new Set([path]);
  for (const file of reached) {
    for (const { specifier } of importsOf({ [file]: files[file] })) {
      const target = resolved?.[file]?.[specifier]?.code ??
        resolveLink(file, specifier);
      if (specifier.startsWith(".") && target in files) reached.add(target);
    }
  }
  return Object.fromEntries([...reached].map((file) => [file, files[file]]));
}

function withNeeds(text: string, example: Example, reason: string): string {
  const { path, files, language } = example;
  const note = [
    "This file also needs:",
    ...Object.keys(files).filter((file) => file !== path)
      .map((file) => `  ${posix.relative(posix.dirname(path), file)}`),
    `Not inlined, because ${reason}.`,
  ];
  return withHeading(text, note, language);
}
