import { join, posix } from "node:path";
import { ProblemError, Problems } from "../engine/base/problem.ts";
import { chooseFrom } from "../engine/base/suggest.ts";
import { loadExample } from "../engine/example/example.ts";
import { Root } from "../engine/files/root.ts";
import { RECIPES_FOLDER } from "../engine/snippets/recipes.ts";
import { chooseRecipes, readRecipes } from "./add/catalog.ts";
import { stateOf, writeAll } from "./add/copy.ts";
import {
  type Ending,
  ENDINGS,
  projectNeeds,
  withEnding,
} from "./add/project.ts";
import { BUNDLED_BOOK, parseFlags, shownPath, userPath } from "./options.ts";
import { count } from "./report.ts";

const FLAGS = { to: "string", imports: "string", force: "boolean" } as const;
const DEFAULT_FOLDER = "decorators";

// deno-lint-ignore require-await
export async function run(args: string[]): Promise<void> {
  const { flags, names } = parseFlags(args, FLAGS, true);
  const root = new Root(BUNDLED_BOOK);
  const recipes = chooseRecipes(readRecipes(root), names);
  const folder = userPath(flags.to ?? DEFAULT_FOLDER);
  const { ending, advice } = flags.imports
    ? { ending: namedEnding(flags.imports), advice: [] }
    : projectNeeds(folder);
  const placeOf = (path: string): string =>
    join(folder, posix.relative(RECIPES_FOLDER, path));

  const files = new Map(
    recipes.flatMap(({ path }) => Object.entries(loadExample(root, path).files))
      .map(([path, text]) => [placeOf(path), withEnding(text, ending)]),
  );
  const report = copy(files, folder, flags.force ?? false);

  console.log(`${report}\n\nImport with:\n`);
  for (const { path, exports } of recipes) {
    const from = shownPath(placeOf(path)).replace(/\.ts$/, ending).replace(
      /^(?!\.{0,2}\/|\w:)/,
      "./",
    );
    console.log(
      `  import { ${exports.join(", ")} } from ${JSON.stringify(from)};`,
    );
  }
  for (const text of advice) console.log(`\n${text}`);
}

function namedEnding(name: string): Ending {
  if (Object.hasOwn(ENDINGS, name)) {
    return ENDINGS[name as keyof typeof ENDINGS];
  }
  throw new ProblemError({
    message: `--imports cannot be "${name}".`,
    remedy: chooseFrom(name, Object.keys(ENDINGS)),
  });
}

/** Writes the files that need it, and says what it did. */
function copy(
  files: Map<string, string>,
  folder: string,
  force: boolean,
): string {
  const problems = new Problems();
  const needed: [string, string][] = [];
  const lines: string[] = [];
  for (const [path, text] of [...files].sort()) {
    const file = shownPath(path);
    const state = stateOf(path, text);
    if (state === "same") continue;
    if (state === "folder") {
      problems.add({
        file,
        message: "A folder is in this file's place, so nothing was copied.",
        remedy: "Move it, or choose another folder with --to.",
      });
    } else if (state === "different" && !force) {
      problems.add({
        file,
        message: "This file differs from the book's, so nothing was copied.",
        remedy:
          "Add --force to overwrite it, or choose another folder with --to.",
      });
    }
    needed.push([path, text]);
    lines.push(`${state === "absent" ? "Added" : "Overwrote"} ${file}`);
  }
  problems.throwIfAny();

  try {
    writeAll(needed);
  } catch (error) {
    throw new ProblemError({
      message: `Cannot copy to ${shownPath(folder)}: ${
        (error as Error).message
      }`,
      remedy: "Give --to a folder that you may write to.",
    });
  }
  const same = files.size - needed.length;
  if (same > 0) lines.push(`${count(same, "file")} already up to date.`);
  return lines.join("\n");
}
