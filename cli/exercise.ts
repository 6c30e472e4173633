import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { ProblemError } from "../engine/base/problem.ts";
import { shellWord } from "../engine/base/shell.ts";
import { chooseFrom } from "../engine/base/suggest.ts";
import { Checker } from "../engine/check/checker.ts";
import {
  type Example,
  languageOf,
  loadExample,
} from "../engine/example/example.ts";
import { isInside, Root, toPosix } from "../engine/files/root.ts";
import { judgeAttempt } from "./exercise/attempt.ts";
import { type Exercise, readExercises } from "./exercise/exercises.ts";
import { looseName } from "./loose_name.ts";
import {
  BUNDLED_BOOK,
  commandLine,
  findRoot,
  IS_INSTALLED,
  parseFlags,
  shownPath,
  usageError,
  userPath,
} from "./options.ts";

const COMMAND = commandLine("exercise");

export async function run(args: string[]): Promise<void> {
  const { flags, names } = parseFlags(args, { root: "string" }, true);
  const [name, file, ...extra] = names;
  if (extra.length > 0) {
    usageError(
      `Unexpected argument "${extra[0]}".`,
      `Write ${COMMAND} NAME [FILE].`,
    );
  }
  const { root, exercises } = openBook(flags.root);
  if (name === undefined) return console.log(listing(exercises));
  const exercise =
    exercises.find((e) => looseName(e.name) === looseName(name)) ??
      usageError(
        `There is no exercise "${name}".`,
        chooseFrom(name, exercises.map((e) => e.name)),
      );

  const path = file === undefined
    ? resolve("attempts", `${exercise.name}.ts`)
    : userPath(file);
  const isNew = file === undefined && !existsSync(path);
  if (isNew) startAttempt(path, root.text(exercise.files.starter));

  console.log(`Checking ${shownPath(path)}\n`);
  const { attempt, prefix } = loadAttempt(path);
  const checker = new Checker({ hovers: false });
  const { passed, output, problems } = await judgeAttempt(
    root,
    exercise,
    attempt,
    {
      checker,
      prefix,
    },
  ).finally(() => checker.close());

  if (output) console.log(problems.length > 0 ? `${output}\n` : output);
  if (problems.length > 0) throw new ProblemError(...problems);
  if (passed) return;
  console.log(`\nEdit ${shownPath(path)}, then run this command again.`);
  const starter = join(root.path, exercise.files.starter);
  if (file === undefined && !IS_INSTALLED && isNewer(starter, path)) {
    console.log(
      "The starter has changed since then. If your work is there, check it with:\n" +
        `  ${COMMAND} ${shellWord(exercise.name)} ${
          shellWord(shownPath(starter))
        }`,
    );
  }
  Deno.exitCode = 1;
}

/**
 * Falls back to the bundled book if the current folder's docs/ sets no
 * exercise, as in a reader's own project.
 */
function openBook(flag?: string): { root: Root; exercises: Exercise[] } {
  const root = new Root(findRoot(flag));
  const exercises = readExercises(root);
  if (exercises.length > 0) return { root, exercises };
  if (flag === undefined) return openBook(BUNDLED_BOOK);
  usageError(
    `No chapter in ${root.path} sets an exercise.`,
    "Embed one with [!exercise Title](../examples/exercises/NAME/starter.ts).",
  );
}

function listing(exercises: Exercise[]): string {
  const width = Math.max(...exercises.map(({ name }) => name.length));
  const chapters = [...Map.groupBy(exercises, ({ chapter }) => chapter)]
    .map(([chapter, group]) =>
      [
        chapter.title,
        ...group.map(({ name, title }) =>
          `  ${name.padEnd(width)}  ${title}`.trimEnd()
        ),
      ].join("\n")
    );
  return `${chapters.join("\n")}\n\nStart one with: ${COMMAND} NAME`;
}

function startAttempt(path: string, starter: string): void {
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, starter, { createNew: true });
  } catch (error) {
    usageError(
      `Cannot create ${shownPath(path)}: ${(error as Error).message}`,
      `Work in a folder that you may write to, or name a file: ${COMMAND} NAME FILE.`,
    );
  }
  console.log(`Copied the starter to ${shownPath(path)}, for you to edit.`);
}

/**
 * Loads the attempt with the current folder as its root or, if it lies outside,
 * with its own folder.
 */
function loadAttempt(typed: string): { attempt: Example; prefix: string } {
  if (!existsSync(typed) || languageOf(typed) !== "ts") {
    throw new ProblemError({
      file: shownPath(typed),
      message: existsSync(typed)
        ? "An attempt must be a .ts file."
        : "There is no such file.",
      remedy: "Correct the path, or leave it out to get a copy of the starter.",
    });
  }
  const path = Deno.realPathSync(typed);
  const folder = isInside(Deno.cwd(), path) ? Deno.cwd() : dirname(path);
  const prefix = shownPath(folder).replace(/^\.$/, "").replace(/[^/]$/, "$&/");
  try {
    const file = toPosix(relative(folder, path));
    return { attempt: loadExample(new Root(folder), file), prefix };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(
      ...error.problems.map((p) => ({ ...p, file: prefix + p.file })),
    );
  }
}

function isNewer(starter: string, attempt: string): boolean {
  return Deno.statSync(starter).mtime! > Deno.statSync(attempt).mtime! &&
    Deno.readTextFileSync(starter) !== Deno.readTextFileSync(attempt);
}
