import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ProblemError } from "../engine/base/problem.ts";
import { shellWord } from "../engine/base/shell.ts";
import { chooseFrom } from "../engine/base/suggest.ts";
import { WEB_ADDRESS } from "../engine/base/urls.ts";
import { isDirectory, toPosix } from "../engine/files/root.ts";

/** The book that comes with these commands. */
export const BUNDLED_BOOK: string = resolve(
  fileURLToPath(import.meta.resolve("../")),
);

/**
 * Whether this runs as the installed package, whose bundled book is in a cache
 * folder.
 */
export const IS_INSTALLED: boolean = Deno.env.has("UNWRAPPED_INSTALLED");

const MAX_TIMEOUT_SECONDS = 86_400;

type FlagTypes = Record<string, "string" | "boolean">;
type Flags<T extends FlagTypes> = {
  [Name in keyof T]?: T[Name] extends "string" ? string : boolean;
};

export const BUILD_FLAGS = {
  "root": "string",
  "dest": "string",
  "location": "string",
  "repository": "string",
  "timeout": "string",
  "no-cache": "boolean",
} as const;

export interface BuildOptions {
  root: string;
  dest: string;
  location: URL;
  repository?: string;
  timeout?: number;
  cache: boolean;
}

/** The flags of a command, and its other arguments if it `takesNames`. */
export function parseFlags<T extends FlagTypes>(
  args: string[],
  types: T,
  takesNames = false,
): { flags: Flags<T>; names: string[] } {
  const options = Object.fromEntries(
    Object.entries(types).map(([name, type]) => [name, { type }]),
  );
  const known = Object.keys(types).map((name) => `--${name}`);
  const { values, positionals, tokens } = parseArgs({
    args,
    options,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind === "positional" && !takesNames) {
      usageError(
        `Unexpected argument "${token.value}".`,
        `The options are: ${known.join(", ")}.`,
      );
    }
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(types, name)) {
      usageError(`Unknown option ${rawName}.`, chooseFrom(rawName, known));
    } else if (types[name] === "boolean") {
      if (value !== undefined) {
        usageError(`${rawName} takes no value.`, `Write just ${rawName}.`);
      }
    } else if (!value || value.startsWith("--")) {
      usageError(`${rawName} needs a value.`, `Write it as ${rawName} VALUE.`);
    }
  }
  return { flags: values as Flags<T>, names: positionals };
}

export function buildOptions(flags: Flags<typeof BUILD_FLAGS>): BuildOptions {
  const root = findRoot(flags.root);
  const location = URL.parse(flags.location ?? "http://localhost/");
  if (
    !location || !/^https?:$/.test(location.protocol) || location.search ||
    location.hash
  ) {
    usageError(
      `--location must be a site's full address, not "${flags.location}".`,
      "Write, say, --location https://example.com/book/.",
    );
  }
  location.pathname = location.pathname.replace(/\/?$/, "/");
  const { repository } = flags;
  if (repository !== undefined && !WEB_ADDRESS.test(repository)) {
    usageError(
      `--repository must be a full address, not "${repository}".`,
      "Write, say, --repository https://github.com/OWNER/NAME.",
    );
  }
  const timeout = flags.timeout === undefined
    ? undefined
    : Number(flags.timeout);
  if (
    timeout !== undefined && !(timeout > 0 && timeout <= MAX_TIMEOUT_SECONDS)
  ) {
    usageError(
      `--timeout must be above 0 and at most ${MAX_TIMEOUT_SECONDS} seconds, not "${flags.timeout}".`,
      "Write, say, --timeout 30.",
    );
  }
  const home = IS_INSTALLED && root === BUNDLED_BOOK ? Deno.cwd() : root;
  return {
    root,
    dest: flags.dest ? userPath(flags.dest) : join(home, "_site"),
    location,
    repository,
    timeout,
    cache: !flags["no-cache"],
  };
}

/** `--root`, or else the current folder if it has docs/, or else our own book. */
export function findRoot(flag?: string): string {
  if (flag === undefined) {
    return isDirectory("docs") ? Deno.cwd() : BUNDLED_BOOK;
  }
  const root = userPath(flag);
  if (!isDirectory(join(root, "docs"))) {
    usageError(
      `There is no docs/ folder in ${root}.`,
      "Give --root the folder that holds docs/ and examples/.",
    );
  }
  return root;
}

/** A path as the user meant it: `deno task` moves to the project's folder. */
export function userPath(path: string): string {
  return resolve(Deno.env.get("INIT_CWD") ?? ".", path);
}

/** The reverse of `userPath`, for a message. */
export function shownPath(path: string): string {
  const way = toPosix(relative(userPath("."), path)) || ".";
  return way.startsWith("../../../") ? toPosix(path) : way;
}

/** One of our commands, as this user types it. */
export function commandLine(args: string): string {
  return `${IS_INSTALLED ? "npx --no unwrapped" : "deno task"} ${args}`;
}

/** What a command needs after it to work on the book in `root`, if anything. */
export function rootFlag(root: string): string {
  // A task runs in our checkout, wherever the user stands.
  const isDefault = root === (IS_INSTALLED ? userPath(".") : BUNDLED_BOOK);
  return isDefault ? "" : ` --root ${shellWord(shownPath(root))}`;
}

/** Stops a command for something wrong in how it was called. */
export function usageError(message: string, remedy: string): never {
  throw new ProblemError({ message, remedy });
}
