// What the reader's project needs of the files that are copied into it.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { ProblemError } from "../../engine/base/problem.ts";
import { findImports } from "../../engine/example/imports.ts";
import { shownPath } from "../options.ts";

/** By the value of `--imports`. */
export const ENDINGS = { ts: ".ts", js: ".js", none: "" } as const;

export type Ending = typeof ENDINGS[keyof typeof ENDINGS];

interface Config {
  compilerOptions?: Record<string, unknown>;
  extends?: string | string[];
  files?: string[];
  references?: { path: string }[];
  type?: string;
}

// Each matches a string first, to keep it whatever it holds.
const COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const TRAILING_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

const SET_TYPE = `With these settings, tsc accepts "import" only in a module.
Add "type": "module" to package.json.`;
const SET_TARGET =
  `With "target": "esnext", tsc leaves each @ for Node, which cannot run it.
Set "target" to "es2022" in tsconfig.json.`;

export interface ProjectNeeds {
  ending: Ending;
  /** The settings that stand between the project and a working `@`. */
  advice: string[];
}

/** Reads the settings of the project around `folder`. */
export function projectNeeds(folder: string): ProjectNeeds {
  const config = nearest(folder, "deno.json", "deno.jsonc", "tsconfig.json");
  if (!config?.endsWith("tsconfig.json")) return { ending: ".ts", advice: [] };

  const options = compilerOptions(projectIn(config));
  const manifest = nearest(folder, "package.json");
  const isModule = manifest && readConfig(manifest).type === "module";
  const followsNode = /^node(\d+|next)$/i.test(`${options.module}`);
  const mustBeModule = followsNode && options.verbatimModuleSyntax;
  const keepsAt = /^esnext$/i.test(`${options.target}`) && !options.noEmit &&
    !options.experimentalDecorators;

  const advice = [
    ...mustBeModule && !isModule ? [SET_TYPE] : [],
    ...keepsAt ? [SET_TARGET] : [],
  ];
  if (
    options.allowImportingTsExtensions ||
    options.rewriteRelativeImportExtensions
  ) return { ending: ".ts", advice };
  // Node needs the ending. Jest and some bundlers cannot map it back to ".ts".
  const runsInNode = isModule && (followsNode || !options.noEmit);
  return { ending: runsInNode || mustBeModule ? ".js" : "", advice };
}

/** A file's text, with `ending` on each import of another TypeScript file. */
export function withEnding(text: string, ending: Ending): string {
  return findImports(text)
    .filter(({ specifier }) => /^\..*\.ts$/.test(specifier))
    .map(({ specifier, offset }) =>
      text.indexOf(specifier, offset) + specifier.length
    )
    .sort((a, b) => b - a)
    .filter((end, index, ends) => end !== ends[index - 1])
    .reduce(
      (done, end) =>
        done.slice(0, end - ".ts".length) + ending + done.slice(end),
      text,
    );
}

function nearest(folder: string, ...names: string[]): string | undefined {
  const found = names.map((name) => join(folder, name)).find(existsSync);
  const isTop = dirname(folder) === folder;
  return found ?? (isTop ? undefined : nearest(dirname(folder), ...names));
}

/** A tsconfig.json with no files of its own stands for its first reference. */
function projectIn(file: string): string {
  const { files, references: [first] = [] } = readConfig(file);
  return files?.length === 0 && first
    ? locate(resolve(dirname(file), first.path), file)
    : file;
}

/** The options of a tsconfig.json, with those of the files that it extends. */
function compilerOptions(
  file: string,
  seen: string[] = [],
): Record<string, unknown> {
  if (seen.includes(file)) throw unreadable(file, "it extends itself");
  const config = readConfig(file);
  const bases = [config.extends ?? []].flat()
    .map((name) => compilerOptions(locate(name, file), [...seen, file]));
  return Object.assign({}, ...bases, config.compilerOptions);
}

function locate(name: string, from: string): string {
  for (const candidate of [`${name}/tsconfig.json`, name]) {
    try {
      const file = createRequire(from).resolve(candidate);
      if (file.endsWith(".json")) return file;
    } catch {
      // The next spelling may be the one.
    }
  }
  throw unreadable(from, `${name} is missing`);
}

function readConfig(file: string): Config {
  try {
    const json = readFileSync(file, "utf8").replace(COMMENT, "$1")
      .replace(TRAILING_COMMA, "$1").trim();
    return JSON.parse(json || "{}") ?? {};
  } catch (error) {
    throw unreadable(file, (error as Error).message);
  }
}

function unreadable(file: string, reason: string): ProblemError {
  return new ProblemError({
    file: shownPath(file),
    message: `Cannot tell how this project writes imports: ${reason}.`,
    remedy: "Mend the file, or choose with --imports ts, js or none.",
  });
}
