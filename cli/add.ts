import { join, relative } from "node:path";
import { ProblemError, Problems } from "../engine/base/problem.ts";
import { chooseFrom } from "../engine/base/suggest.ts";
import { Root, toPosix } from "../engine/files/root.ts";
import {
  chooseRecipes,
  readRecipes,
  readShortForms,
  type Recipe,
} from "./add/catalog.ts";
import { stateOf, writeAll } from "./add/copy.ts";
import { filesToCopy } from "./add/files.ts";
import {
  type Ending,
  ENDINGS,
  importBase,
  projectNeeds,
} from "./add/project.ts";
import {
  BUNDLED_BOOK,
  parseFlags,
  shownPath,
  usageError,
  userPath,
} from "./options.ts";
import { count } from "./report.ts";

const FLAGS = {
  to: "string",
  short: "boolean",
  imports: "string",
  force: "boolean",
} as const;
const DEFAULT_FOLDER = "decorators";

export async function run(args: string[]): Promise<void> {
  const { flags, names } = parseFlags(args, FLAGS, true);
  const root = new Root(BUNDLED_BOOK);
  const recipes = flags.short
    ? chooseRecipes(readShortForms(root), names, "short form")
    : chooseRecipes(readRecipes(root), names);
  const folder = userPath(flags.to ?? DEFAULT_FOLDER);
  const { ending, advice } = flags.imports
    ? { ending: namedEnding(flags.imports), advice: [] }
    : projectNeeds(folder);

  const files = await filesToCopy(root, recipes, { folder, ending });
  const report = copy(files, folder, flags.force ?? false);
  console.log(
    [report, importLines(recipes, folder, ending), ...advice].join("\n\n"),
  );
}

function namedEnding(flag: string): Ending {
  if (Object.hasOwn(ENDINGS, flag)) {
    return ENDINGS[flag as keyof typeof ENDINGS];
  }
  usageError(
    `--imports cannot be "${flag}".`,
    chooseFrom(flag, Object.keys(ENDINGS)),
  );
}

/** The import statements to print, with the folder that their paths start from. */
function importLines(
  recipes: Recipe[],
  folder: string,
  ending: Ending,
): string {
  const base = importBase(folder, userPath("."));
  const lines = recipes.map(({ name, exports }) => {
    const from = `./${toPosix(relative(base, join(folder, name + ending)))}`;
    return `  import { ${exports.join(", ")} } from ${JSON.stringify(from)};`;
  });
  const place = base === userPath(".") ? "this folder" : `${shownPath(base)}/`;
  return `From a file in ${place}, import with:\n\n${lines.join("\n")}`;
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
