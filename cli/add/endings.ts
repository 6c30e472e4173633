// How a project wants one of its files to name another.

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

/** The ending that the project around `folder` compiles, and any advice. */
export function endingFor(folder: string): { ending: Ending; advice?: string } {
  const config = nearest(folder, "deno.json", "deno.jsonc", "tsconfig.json");
  if (!config?.endsWith("tsconfig.json")) return { ending: ".ts" };

  const options = compilerOptions(projectIn(config));
  if (
    options.allowImportingTsExtensions ||
    options.rewriteRelativeImportExtensions
  ) return { ending: ".ts" };

  const manifest = nearest(folder, "package.json");
  const isModule = manifest && readConfig(manifest).type === "module";
  const followsNode = /^node(1[6-9]|[2-9]\d|next)$/i.test(`${options.module}`);
  if (followsNode && options.verbatimModuleSyntax && !isModule) {
    return {
      ending: ".js",
      advice: `With this ${shownPath(config)}, tsc accepts "import" only if ` +
        'package.json has\n"type": "module". Add it with: npm pkg set type=module',
    };
  }
  // Node needs the ending. Jest and some bundlers cannot map it back to ".ts".
  return { ending: isModule && (followsNode || !options.noEmit) ? ".js" : "" };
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
