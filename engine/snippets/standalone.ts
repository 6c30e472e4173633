import { posix } from "node:path";
import type { Example } from "../example/example.ts";
import { shownText } from "../example/regions.ts";
import type { BuildContext } from "../work/context.ts";
import { recipeHeading, requirements, withHeading } from "./heading.ts";
import { NotInlinable } from "./not_inlinable.ts";
import { isRecipe } from "./recipes.ts";

/** Imported once: many imports at a time of one module take gigabytes. */
let inliner: Promise<typeof import("./inline.ts")> | undefined;

/** `standalone` through a build's cache, and under its heading. */
export async function cachedStandalone(
  { root, cache, schedule }: BuildContext,
  example: Example,
): Promise<string> {
  const text = Object.keys(example.files).length === 1
    ? await standalone(example)
    : await cache.remember(
      ["standalone", example],
      () => schedule.track(standalone(example)),
    );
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
export async function standalone(example: Example): Promise<string> {
  const { path, files, language } = example;
  const alone = `${shownText(files[path], path)}\n`;
  if (Object.keys(files).length === 1) return alone;
  if (language !== "ts") {
    return withNeeds(alone, example, "only TypeScript is inlined");
  }
  const { inline } = await (inliner ??= import("./inline.ts"));
  try {
    return inline(example);
  } catch (error) {
    if (!(error instanceof NotInlinable)) throw error;
    return withNeeds(alone, example, error.message);
  }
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
